import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { copyTracked, tarball, userIn } from './user.ts';

test('examples/events passes its checks with only the packed package', { timeout: 600_000 }, async () => {
  const { cwd, run } = userIn(await tempDir());
  await copyTracked('examples/events', cwd);
  cpSync(tarball, join(cwd, basename(tarball)));
  await run('npm', 'install', '--ignore-scripts');
  // Its supergraph is mostly the demo's, and is not committed a second time.
  expect((await run('npm', 'run', 'generate')).match(/(Wrote|Updated) .*/g)).toEqual([
    'Wrote infra/supergraph.graphql',
  ]);
  await run('npm', 'run', 'typecheck');
  expect(await run('npm', 'test')).toMatch(/Test Files +4 passed/);
});
