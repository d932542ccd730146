import { execFileSync, spawnSync } from 'node:child_process';

export const isRoot = process.getuid?.() === 0;

/** A zombie does not count: in a container, nothing may ever collect it. */
export function isAlive(pid: number) {
  const state = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  if (state.error) throw state.error;
  return /^\s*[^Z\s]/.test(state.stdout);
}

/** A process and everything that it has started, however indirectly. */
export function familyOf(pid: number) {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
  const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const family = [pid];
  for (const member of family) {
    family.push(...rows.filter(([, parent]) => parent === member).map(([child]) => child));
  }
  return family;
}

export function uidOf(pid: number) {
  return Number(execFileSync('ps', ['-o', 'uid=', '-p', String(pid)], { encoding: 'utf8' }));
}
