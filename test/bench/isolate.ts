import { spawnSync } from 'node:child_process';
import { networkInterfaces } from 'node:os';

export const hasOnlyLoopback = () =>
  Object.values(networkInterfaces()).every((addresses) => addresses.every(({ internal }) => internal));

/** Runs this program again in a network namespace that has only loopback, and ends with it. It returns where none can be made. */
export function restartIsolated() {
  if (hasOnlyLoopback()) return;
  const asUser = process.getuid() === 0 ? [] : ['--map-current-user', '--keep-caps'];
  const isolated = (...command) =>
    spawnSync(
      'unshare',
      [...asUser, '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...command],
      {
        stdio: 'inherit',
      },
    );
  if (isolated('true').status === 0) process.exit(isolated(...process.argv).status ?? 1);
}
