import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Installation } from './installation.ts';

/** In a checkout, builds the explorer if it has changed. The bundle has it built. Gives false if that failed. */
export async function buildExplorer({ root, extension }: Installation): Promise<boolean> {
  if (extension !== '.ts') return true;
  const build = spawn(process.execPath, [join(root, 'packages/explorer/src/build.ts')], {
    stdio: ['ignore', 2, 2],
  });
  await once(build, 'exit');
  return build.exitCode === 0;
}
