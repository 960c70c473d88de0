/** The installed Pyodide, and the bytecode that is compiled from its standard library. */
import { existsSync, readFileSync } from 'node:fs';
import { execa, execaSync } from 'execa';
import { digest } from '../../catalog/disk.ts';
import { readHarness } from '../harness-sources.ts';

export const pathOf = (name: string): string => `node_modules/pyodide/${name}`;
const readJson = (name: string) => JSON.parse(readFileSync(pathOf(name), 'utf8'));

export const RUNTIME_VERSION: string = readJson('package.json').version;

/** With no packages listed, Pyodide does not offer to install what the sandbox could never fetch. */
export function emptyLockFile(): string {
  return JSON.stringify({ info: readJson('pyodide-lock.json').info, packages: {} });
}

/** `start` has what starting Python imports. */
type Modules = 'start' | 'all';

const COMPILER = 'src/python/pyodide/compile-library.ts';

const bytecodePath = (modules: Modules): string =>
  `.cache/pyodide/${digest(RUNTIME_VERSION, readHarness('bytecode'))}.${modules}.bytecode`;

/** The path of a bundle for harness/bytecode.py, which is compiled on first use. */
export function ensureBytecode(modules: Modules): string {
  const path = bytecodePath(modules);
  if (!existsSync(path)) execaSync(process.execPath, [COMPILER, modules, path]);
  return path;
}

/** Starts that work on another core. If it fails, `ensureBytecode` tries again and says why. */
export function compileBytecodeAhead(modules: Modules): void {
  const path = bytecodePath(modules);
  if (!existsSync(path)) void execa(process.execPath, [COMPILER, modules, path], { reject: false });
}
