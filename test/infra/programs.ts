import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, globSync } from 'node:fs';
import { connect } from 'node:net';
import { tempDir } from '@orrery/testing';
import { vi } from 'vitest';

const idOf = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }));

/** PostgreSQL and PgBouncer refuse to run as root. */
const account = process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
const PATH = [...globSync('/usr/lib/postgresql/*/bin'), process.env.PATH, '/usr/sbin'].join(':');

export async function ownFolder() {
  const folder = await tempDir();
  if (account.uid) chownSync(folder, account.uid, account.gid);
  return folder;
}

/** Runs one of the system's programs to its end. */
export function run(cwd, program, ...args) {
  return execFileSync(program, args, { ...account, cwd, env: { PATH }, encoding: 'utf8', stdio: 'pipe' });
}

const isOpen = (port) =>
  new Promise((resolve, reject) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy())).on('error', reject);
  });

/** Starts one of the system's servers, and waits until it listens. */
export async function startServer(cwd, port, [program, ...args], stopSignal = 'SIGTERM') {
  const child = spawn(program, args, { ...account, cwd, env: { PATH }, stdio: ['ignore', 'ignore', 'pipe'] });
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const exited = once(child, 'exit');
  const stop = async () => void (child.kill(stopSignal), await exited);
  await vi
    .waitFor(() => isOpen(port), 30_000)
    .catch((cause) => stop().then(() => Promise.reject(new Error(log, { cause }))));
  return { port, log: () => log, stop, [Symbol.asyncDispose]: stop };
}
