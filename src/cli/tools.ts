import { execa } from 'execa';
import { ensurePython } from '../python/native/environment.ts';

const OPTIONS = { env: { ASTRO_TELEMETRY_DISABLED: '1' }, preferLocal: true, reject: false } as const;

function succeeded(result: { failed: boolean; code?: string; shortMessage?: string }): boolean {
  // A tool that could not start has printed nothing.
  if (result.code) console.error(result.shortMessage);
  return !result.failed;
}

/** Runs one of the project's tools with its output shown, and says whether it succeeded. */
export async function tool(
  command: string,
  args: string[],
  env: Record<string, string> = {},
): Promise<boolean> {
  return succeeded(
    await execa(command, args, { ...OPTIONS, env: { ...OPTIONS.env, ...env }, stdio: 'inherit' }),
  );
}

/** Runs a tool with its output held back. The function that it gives shows the output, and says whether it succeeded. */
export async function toolInBackground(command: string, args: string[]): Promise<() => boolean> {
  const result = await execa(command, args, { ...OPTIONS, stdin: 'ignore', all: true });
  return () => {
    if (result.all) console.log(result.all);
    return succeeded(result);
  };
}

export const pythonTool = (...args: string[]): Promise<boolean> => tool(ensurePython(), ['-m', ...args]);
