import { afterAll, describe, expect, test } from 'vitest';
import { loadPages } from '../../src/catalog/load.ts';
import { EVERYDAY_INTERPRETERS, INTERPRETERS } from '../../src/python/interpreters.ts';
import { Runners } from '../../src/python/runners.ts';
import { IS_FULL_RUN } from '../full-run.ts';
import { readExercise } from '../../src/exercises/exercise.ts';
import { describeFailures, proveExercise } from '../../src/exercises/prove.ts';

const runners = Runners.start(IS_FULL_RUN ? INTERPRETERS : EVERYDAY_INTERPRETERS);
afterAll(() => runners.close());

const exercises = loadPages(['exercises']).pages.map(readExercise);

describe.concurrent('the solution passes, and the starter and each wrong solution fail', () => {
  test.for(exercises)('$slug', async (exercise) => {
    expect(Object.keys(exercise.wrong)).not.toEqual([]);
    const problems = (await proveExercise(exercise, runners))
      .filter(({ problem }) => problem)
      .map(({ subject, problem, results }) => [subject, problem, ...describeFailures(results)].join('\n'));
    expect(problems).toEqual([]);
  });
});
