import { defineConfig } from '@playwright/test';
import { launchOptions } from '../src/cli/chromium.ts';
import { BASE_PATH_BUILD } from '../src/cli/test-steps.ts';
import { IS_FULL_RUN } from './full-run.ts';

const { args = [], ...launch } = launchOptions();
const SHORTCUTS = [
  // Optimising Python's WebAssembly is nearly half the cost of a start, and a test ends before that pays back.
  '--js-flags=--liftoff-only',
  // A new frame for each page is a third of the cost of a visit. This replaces Playwright's list, whence the second name.
  '--enable-features=RenderDocument:level/crashed-frame,SkipListAccountsWithoutGaiaCookies',
];

export default defineConfig<object, { siteFolder: string }>({
  testDir: 'e2e',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: { ...launch, args: [...args, ...(IS_FULL_RUN ? [] : SHORTCUTS)] },
    permissions: ['clipboard-read', 'clipboard-write'],
  },
  projects: [
    { name: 'root', use: { siteFolder: 'dist' } },
    // Tests tagged @base run a second time, on a build with a base path.
    { name: 'base', use: { siteFolder: BASE_PATH_BUILD.folder }, grep: /@base/ },
  ],
});
