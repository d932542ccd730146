import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { coalesce } from '../src/events/coalesce.ts';

test('those who call during a pause share one run, which begins after it', async () => {
  let runs = 0;
  const next = coalesce(async () => ++runs, 200);
  expect(await next()).toBe(1);
  const early = next();
  await nextTurn();
  expect(await Promise.all([early, next()])).toEqual([2, 2]);
});

test('a run that fails does not fail the next', async () => {
  let runs = 0;
  const next = coalesce(async () => (++runs === 1 ? Promise.reject(new Error('first')) : runs), 1);
  await expect(next()).rejects.toThrow('first');
  expect(await next()).toBe(2);
});
