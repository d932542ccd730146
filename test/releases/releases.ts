import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { runCli, tempDir } from '@orrery/testing';

export const lastRelease = 'e2ed19c';

const root = join(import.meta.dirname, '../..');
const releaseIn = (folder) => ({
  folder,
  command: [process.execPath, join(folder, 'packages/cli/bin/orrery.js')],
  env: { ORRERY_PROJECT: folder },
});

export const workingTree = releaseIn(root);

/** A commit's files, with the dependencies of its own lockfile. */
export async function checkOut(commit) {
  const folder = await tempDir();
  const archive = execFileSync('git', ['archive', commit], { cwd: root, maxBuffer: Infinity });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  const release = releaseIn(folder);
  const { code, stderr } = await runCli(['--version'], release);
  if (code !== 0) throw new Error(stderr);
  return release;
}
