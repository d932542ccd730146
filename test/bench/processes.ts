import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts, runCli, tempDir } from '@orrery/testing';

export const root = join(import.meta.dirname, '../..');

const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(ORRERY|OTEL)_|_URL$/.test(name)),
);

/** A scratch folder and the processes of one run. Disposing of it stops them, and so does Ctrl-C. */
export async function createLab() {
  const directory = await tempDir();
  const stack = new AsyncDisposableStack();
  stack.defer(() => rm(directory, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void stack.disposeAsync().finally(() => process.exit(1)));

  /** Runs a program with its output in a file, as a log collector would take it, and waits until the URL answers. */
  async function start(
    name,
    args,
    { url, env = {}, cwd = directory, program = process.execPath, isUp = () => true },
  ) {
    const log = join(directory, `${name}.log`);
    const output = openSync(log, 'w');
    const child = spawn(program, args, {
      cwd,
      env: { ...inherited, NODE_ENV: 'production', APOLLO_TELEMETRY_DISABLED: 'true', ...env },
      stdio: ['ignore', output, output],
    });
    const exited = once(child, 'exit');
    const stop = async (signal = 'SIGTERM') => void (child.kill(signal), await exited);
    stack.defer(() => stop());
    const deadline = Date.now() + 120_000;
    while (!(isUp(readFileSync(log, 'utf8')) && (await fetch(url).then(Boolean, () => false)))) {
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`${name} did not start:\n${readFileSync(log, 'utf8')}`);
      await sleep(25);
    }
    return { url, pid: child.pid, stop, readLog: () => readFileSync(log, 'utf8') };
  }

  const ports = new Map();

  /** `orrery up` with its production defaults, except the rate limit. A name keeps its data directory and its port. */
  async function up(name, env = {}, { folder = root, flags = [] } = {}) {
    if (!ports.has(name)) ports.set(name, await freePorts());
    const [port, dataDir] = [ports.get(name), join(directory, name)];
    const url = `http://127.0.0.1:${port}/graphql`;
    const args = [
      join(folder, 'packages/cli/bin/orrery.js'),
      'up',
      ...flags,
      '--port',
      String(port),
      '--data-dir',
      dataDir,
    ];
    const began = performance.now();
    const isUp = (output) => output.includes('Orrery is ready');
    const running = await start(name, args, { url, isUp, env: { ORRERY_RATE_LIMIT: 'off', ...env } });
    const readyMs = performance.now() - began;
    const status = JSON.parse((await runCli(['status', '--json', '--data-dir', dataDir])).stdout);
    const password = readFileSync(join(dataDir, 'postgres/password'), 'utf8').trim();
    const databaseUrl = (service) =>
      `postgres://postgres:${password}@127.0.0.1:${port + 18}/orrery_${service}`;
    return { ...status, ...running, dataDir, databaseUrl, readyMs };
  }

  return { directory, start, up, [Symbol.asyncDispose]: () => stack.disposeAsync() };
}
