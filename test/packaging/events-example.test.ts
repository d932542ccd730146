import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tempDir } from '@orrery/testing';
import { expect, test } from 'vitest';
import { lastRelease } from '../releases/releases.ts';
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

test(
  "the last release's example, which writes its own tables and loaders, passes with this package",
  { timeout: 600_000 },
  async () => {
    const { cwd, run } = userIn(await tempDir());
    const archive = execFileSync('git', ['archive', `${lastRelease}:examples/events`], {
      cwd: join(import.meta.dirname, '../..'),
    });
    execFileSync('tar', ['-x'], { cwd, input: archive });
    cpSync(tarball, join(cwd, basename(tarball)));
    await run('npm', 'install', '--ignore-scripts');
    await run('npm', 'run', 'typecheck');
    expect(await run('npm', 'run', 'generate')).not.toMatch(/tables\.ts|database\.json/);
    await run('npm', 'run', 'typecheck');
    expect(await run('npm', 'test')).toMatch(/Test Files +4 passed/);
  },
);
