import { globSync, readFileSync, rmSync } from 'node:fs';
import { execaNode } from 'execa';
import { EVERYDAY_INTERPRETERS, INTERPRETERS } from '../python/interpreters.ts';
import { Runners } from '../python/runners.ts';
import { buildSite, isFresh } from './build-site.ts';
import { ensureChromium } from './chromium.ts';
import { ensureOtherBrowsers } from './other-browsers.ts';
import { pythonTool, tool, toolInBackground } from './tools.ts';

export interface Tally {
  passed: number;
  failed: number;
}

/** A second build, under a base path, for the browser tests. */
export const BASE_PATH_BUILD = {
  folder: '.cache/site-under-base',
  siteUrl: 'https://example.org/kb/dunder/',
};

const REPORT = '.cache/test-report.json';

/** The commands of a step run side by side. */
async function tally(...commands: (boolean | Promise<boolean>)[]): Promise<Tally> {
  const passed = (await Promise.all(commands)).filter(Boolean).length;
  return { passed, failed: commands.length - passed };
}

/** A runner that fails without naming a failed test still counts as a failure. */
function counted(succeeded: boolean, { passed, failed }: Tally): Tally {
  return { passed, failed: Math.max(failed, succeeded && passed > 0 ? 0 : 1) };
}

async function reported<Report>(command: string, read: (report: Report) => Tally): Promise<Tally> {
  rmSync(REPORT, { force: true });
  const [name = '', ...args] = command.split(' ');
  const succeeded = await tool(name, args, { PLAYWRIGHT_JSON_OUTPUT_FILE: REPORT });
  return counted(succeeded, read(JSON.parse(readFileSync(REPORT, 'utf8')) as Report));
}

function vitest(config: string): Promise<Tally> {
  return reported<Record<'numPassedTests' | 'numTotalTests', number>>(
    `vitest run --config ${config} --reporter dot --reporter json --outputFile ${REPORT}`,
    ({ numPassedTests, numTotalTests }) => ({
      passed: numPassedTests,
      failed: numTotalTests - numPassedTests,
    }),
  );
}

function unit(isFull: boolean): Promise<Tally> {
  // Set up here, so that test files do not race to do it.
  Runners.start(isFull ? INTERPRETERS : EVERYDAY_INTERPRETERS).close();
  return vitest('tests/vitest.config.ts');
}

/** Runs a command of src/cli/ that ends by printing its totals. */
async function totalled(name: string, ...args: string[]): Promise<Tally> {
  const { failed, stdout } = await execaNode(`src/cli/${name}.ts`, args, {
    stdio: ['ignore', ['pipe', 'inherit'], 'inherit'],
    ipc: false,
    reject: false,
  });
  const totals = [
    ...stdout.matchAll(/^(?:Examples|Checks|Traces): (?<passed>\d+) passed, (?<failed>\d+) failed/gm),
  ];
  const sum = (field: keyof Tally): number =>
    totals.reduce((total, { groups }) => total + Number(groups?.[field]), 0);
  return counted(!failed, { passed: sum('passed'), failed: sum('failed') });
}

let checking: Promise<() => boolean> | undefined;
let building: Promise<boolean> | undefined;

/** These use about one core, so a whole run starts them early, beside the steps that leave one idle. */
export function startInBackground(): void {
  checking = toolInBackground('astro', ['check']);
  void buildTestSites();
}

function buildTestSites(): Promise<boolean> {
  building ??= (async () => {
    // The check and a build both write .astro/, so they take turns.
    await checking;
    for (const build of [{ siteUrl: '' }, BASE_PATH_BUILD]) {
      if (!isFresh(build) && !(await buildSite({ ...build, args: ['--silent'] }))) return false;
    }
    return true;
  })();
  return building;
}

async function browser(): Promise<Tally> {
  ensureChromium();
  if (!(await buildTestSites())) return tally(false);
  return reported<{ stats: Record<'expected' | 'unexpected' | 'flaky' | 'skipped', number> }>(
    'playwright test --config tests/playwright.config.ts --reporter dot,json',
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected + stats.flaky + stats.skipped }),
  );
}

async function engines(): Promise<Tally> {
  ensureOtherBrowsers();
  if (!isFresh({ siteUrl: '' }) && !(await buildSite({ siteUrl: '', args: ['--silent'] })))
    return tally(false);
  return vitest('tests/browsers/vitest.config.ts');
}

/** These run only with `--all`, or when they are named. */
export const FULL_RUN_STEPS = ['traces', 'engines'];

/** Exercise files are examples on a page, so they carry no annotations. */
const typedPython = (): string[] => globSync('src/**/*.py', { exclude: ['src/content/**'] });

/** Each step is told whether `--all` was given. */
export const STEPS: Record<string, (isFull: boolean) => Promise<Tally>> = {
  lint: () =>
    tally(tool('oxlint', ['--config', '.oxlint.config.ts', '--deny-warnings']), pythonTool('ruff', 'check')),
  format: () => tally(tool('prettier', ['--check', '.']), pythonTool('ruff', 'format', '--check')),
  types: () =>
    tally(
      checking?.then((show) => show()) ?? tool('astro', ['check']),
      pythonTool('mypy', '--strict', '--cache-dir', '.cache/mypy', ...typedPython()),
    ),
  pages: () => tally(tool('node', ['src/cli/pages.ts']), tool('node', ['src/cli/ledger.ts', '--check'])),
  unit,
  async examples(isFull) {
    // A few examples compare timings, which a build would disturb.
    await building;
    return totalled('examples', ...(isFull ? ['--all-versions'] : []));
  },
  traces: () => totalled('traces'),
  browser,
  engines,
};
