import { expect, test } from 'vitest';
import { createLog, repeat } from '../src/index.ts';

const log = await createLog('test', { ORRERY_LOG_LEVEL: 'silent' });

test('a job runs at once, unless it can wait, and even an hourly one then runs soon', async () => {
  const ran = [];
  const start = (name, more = {}) =>
    repeat({ name, everyMs: 3_600_000, run: async () => ran.push(name), ...more }, log);
  await using _waiting = start('waiting', { canWait: true });
  await using _prompt = start('prompt');
  await start('stopped', { canWait: true })[Symbol.asyncDispose]();
  expect(ran).toEqual(['prompt']);
  await expect.poll(() => ran, { timeout: 20_000 }).toEqual(['prompt', 'waiting']);
});
