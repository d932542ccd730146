import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { open, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '@orrery/runtime/failure';
import { type Cluster, clusterPath, programOptions } from './cluster.ts';
import { clearCluster } from './orphan.ts';
import { readPidFile } from './pid-file.ts';
import { shutDown } from './shutdown.ts';

export const HOST = '127.0.0.1';

export interface Postmaster {
  pid: number;
  /** Resolves when it accepts connections, and rejects with its own complaint if it ends first. */
  ready: Promise<void>;
  /** Resolves with the signal or exit code that ended it. */
  exited: Promise<string>;
  stop(): Promise<void>;
}

export async function spawnPostmaster(cluster: Cluster, port: number): Promise<Postmaster> {
  const path = clusterPath(cluster.home);
  await clearCluster(path);

  // A file, because a postmaster that outlives its parent would hold a pipe open for ever.
  const logFile = join(cluster.home, 'postgres.log');
  if (existsSync(logFile)) await rename(logFile, `${logFile}.previous`);
  await using log = await open(logFile, 'a', 0o600);

  const child = spawn(cluster.binaries.postgres, ['-D', path, ...settings(port, cluster.durable)], {
    ...programOptions(cluster),
    stdio: ['ignore', log.fd, log.fd],
    // Out of reach of the terminal's Ctrl-C, so that it stops after its clients.
    detached: process.platform !== 'win32',
  });
  const { pid } = child;
  if (pid === undefined) throw new Failure(`Cannot run PostgreSQL: ${String(await once(child, 'error'))}`);

  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const exited = new Promise<string>((resolve) => {
    child.once('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
  });

  // There is no time limit: recovery after a crash takes as long as it takes.
  const waitUntilReady = async (): Promise<void> => {
    while (isRunning()) {
      if ((await readPidFile(path))?.ready) return;
      await sleep(15);
    }
    const complaint = /(?:FATAL|PANIC): +(.*)/.exec(await readFile(logFile, 'utf8'))?.[1];
    throw new Failure(`PostgreSQL did not start: ${complaint ?? (await exited)} (see ${logFile})`);
  };
  const ready = waitUntilReady();
  // The caller can listen only after the log has been closed.
  ready.catch(() => undefined);
  return { pid, ready, exited, stop: () => shutDown(pid, isRunning) };
}

function settings(port: number, durable: boolean): string[] {
  return Object.entries({
    port,
    listen_addresses: HOST,
    unix_socket_directories: '',
    max_connections: 200,
    timezone: 'UTC',
    ...(durable ? {} : { fsync: 'off', synchronous_commit: 'off', full_page_writes: 'off' }),
  }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
}
