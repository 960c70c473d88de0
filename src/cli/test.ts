/** `npm test [-- --all] [STEP...]`: runs every check, or the named ones, and goes on past a failure. */
import { parseArgs } from 'node:util';
import { runCommand } from './command.ts';
import { startInBackground, FULL_RUN_STEPS, STEPS, type Tally } from './test-steps.ts';

await runCommand(async () => {
  const { values, positionals: chosen } = parseArgs({
    allowPositionals: true,
    options: { all: { type: 'boolean', default: false } },
  });
  // Vitest and Playwright read this, in tests/full-run.ts.
  process.env.DUNDER_TEST_ALL = values.all ? '1' : '';
  const unknown = chosen.find((name) => !Object.hasOwn(STEPS, name));
  if (unknown)
    throw new Error(`There is no step "${unknown}". The steps are ${Object.keys(STEPS).join(', ')}.`);

  if (chosen.length === 0) startInBackground();

  const results: (Tally & { name: string; seconds: number })[] = [];
  for (const [name, step] of Object.entries(STEPS)) {
    const isWanted = chosen.length > 0 ? chosen.includes(name) : values.all || !FULL_RUN_STEPS.includes(name);
    if (!isWanted) continue;
    console.log(`\n== ${name}`);
    const started = Date.now();
    let tally = { passed: 0, failed: 1 };
    try {
      tally = await step(values.all);
    } catch (error) {
      console.error((error as Error).message);
    }
    results.push({ ...tally, name, seconds: Math.round((Date.now() - started) / 1000) });
  }

  console.log();
  for (const { name, passed, failed, seconds } of results) {
    console.log(
      `${failed ? 'FAILED' : 'ok    '} ${name.padEnd(9)} ${passed} of ${passed + failed} in ${seconds} s`,
    );
  }
  const total = (field: keyof Tally): number => results.reduce((sum, result) => sum + result[field], 0);
  console.log(`${total('passed')} passed, ${total('failed')} failed`);
  return total('failed') === 0;
});
