import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '@orrery/runtime/failure';
import { serverEnv, serverFlags } from '../../bin/launcher/tuning.js';
import { HOST, originOf } from '../ports.ts';
import { isReady } from '../probe.ts';
import { warn } from '../terminal.ts';
import type { ProcessPlan } from './plan.ts';
import type { Child } from './supervisor.ts';

const SLOW_START_MS = 20_000;

/** How long past its own deadline for draining a process may take before it is killed. */
const GRACE_MS = 5000;

/** A process that is paused at a breakpoint cannot act on a signal at all. */
const INSPECTED_STOP_MS = 3000;

/** Otherwise Node waits at its exit until the debugger detaches, and holds up the restart. */
const DETACH_AT_EXIT = "process.on('exit', () => process.getBuiltinModule('node:inspector').close())";

const inspectFlags = (port: number): string[] => [
  `--inspect=${HOST}:${port}`,
  `--import=data:text/javascript,${encodeURIComponent(DETACH_AT_EXIT)}`,
];

export interface ChildOptions {
  readonly inspectPort: number | undefined;
  /** A module to import first. */
  readonly preload: string | undefined;
  /** For the gateway: it loads its modules and its supergraph at once, and listens only after this. */
  readonly after: Promise<unknown> | undefined;
}

/** Runs a subgraph or the gateway. Its channel closes if we are killed, and then it stops by itself. */
export async function spawnNodeChild(
  plan: ProcessPlan,
  settings: Record<string, string>,
  { inspectPort, preload, after }: ChildOptions,
): Promise<Child> {
  const { name, entry, port, adminPort } = plan;
  const env: NodeJS.ProcessEnv = {
    ...serverEnv,
    ...process.env,
    ...settings,
    ORRERY_HOST: HOST,
    ORRERY_PORT: String(port),
    ORRERY_ADMIN_PORT: adminPort?.toString(),
  };
  const child = fork(entry, after ? ['--when-told'] : [], {
    env,
    execArgv: [
      ...serverFlags,
      ...(preload ? [`--import=${preload}`] : []),
      ...(inspectPort ? inspectFlags(inspectPort) : []),
    ],
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    // Out of reach of the terminal's Ctrl-C, so that the processes stop in order.
    ...(process.platform === 'win32' ? {} : { detached: true }),
  });
  const { pid } = child;
  if (pid === undefined) throw new Failure(`Cannot run ${name}: ${String(await once(child, 'error'))}`);

  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null;
  const exited = new Promise<string>((resolve) => {
    child.once('exit', (code, signal) => resolve(signal ?? `exit code ${code}`));
  });

  // Asking a port that is still closed takes CPU from the start itself.
  let hasStarted = false;
  const started = new Promise((resolve) =>
    child.on('message', (message) => message === 'started' && resolve((hasStarted = true))),
  );

  // There is no time limit, because a migration may be long.
  async function waitUntilReady(): Promise<void> {
    if (after) {
      await Promise.race([after, exited]);
      // If it cannot be sent, the process has ended.
      child.send('start', () => undefined);
    }
    using _notice = setTimeout(() => warn(`Still waiting for ${name}`), SLOW_START_MS);
    while (isRunning()) {
      // A service that has started has its database. The gateway may still lack its supergraph.
      if ((hasStarted && !after) || (await isReady(originOf(port)))) return;
      await (hasStarted ? sleep(20) : Promise.race([started, exited, sleep(500)]));
    }
    throw new Failure(`${name} did not start (${await exited}).`);
  }

  async function stop(): Promise<void> {
    const drainMs =
      (Number(env.ORRERY_SHUTDOWN_DELAY_MS) || 0) + (Number(env.ORRERY_SHUTDOWN_TIMEOUT_MS) || 10_000);
    const patienceMs = inspectPort ? INSPECTED_STOP_MS : drainMs + GRACE_MS;
    using _lastResort = setTimeout(() => {
      warn(`${name} does not stop, killing it`);
      child.kill('SIGKILL');
    }, patienceMs);
    // On Windows every signal kills outright.
    if (process.platform === 'win32' && child.connected) child.disconnect();
    else child.kill('SIGTERM');
    await exited;
  }

  return { pid, ready: waitUntilReady(), exited, stop };
}
