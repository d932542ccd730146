import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir, writeFiles } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { waitForSaves } from '../src/graph/saves.ts';

test('a change at any depth ends the wait, even to a file in place of a folder, or a looping link', async () => {
  const [folder, stopping] = [await tempDir(), new AbortController()];
  onTestFinished(() => stopping.abort());
  writeFiles(folder, { 'rules/deep/a.ts': '' });
  const wait = waitForSaves([folder, join(folder, 'missing')], stopping.signal);
  for (const change of [
    () => writeFiles(folder, { 'rules/deep/a.ts': 'saved' }),
    () => (rmSync(join(folder, 'rules'), { recursive: true }), writeFiles(folder, { rules: 'a file' })),
    () => symlinkSync('self', join(folder, 'self')),
  ]) {
    const waiting = wait(3_600_000);
    change();
    await expect(waiting).resolves.toBeUndefined();
  }
});
