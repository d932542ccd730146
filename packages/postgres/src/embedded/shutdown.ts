import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Failure } from '@orrery/runtime/failure';
import { pgCtl } from './binaries.ts';

/** PostgreSQL's fast shutdown, its immediate one, and the last resort. None loses a commit. */
const STEPS = [
  { signal: 'INT', patienceMs: 20_000 },
  { signal: 'QUIT', patienceMs: 7000 },
  { signal: 'KILL', patienceMs: 3000 },
];

export async function shutDown(pid: number, isRunning: () => boolean | Promise<boolean>): Promise<void> {
  for (const { signal, patienceMs } of STEPS) {
    if (!(await isRunning())) return;
    // The process may end by itself just before the signal, and the wait below settles it either way.
    await send(pid, signal).catch(() => undefined);
    const deadline = Date.now() + patienceMs;
    while (Date.now() < deadline && (await isRunning())) await sleep(20);
  }
  if (await isRunning()) throw new Failure(`PostgreSQL (pid ${pid}) does not stop.`);
}

async function send(pid: number, signal: string): Promise<void> {
  // Windows has no signals; PostgreSQL imitates them over a pipe.
  if (process.platform === 'win32') await promisify(execFile)(pgCtl(), ['kill', signal, String(pid)]);
  else process.kill(pid, `SIG${signal}`);
}
