import { fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { Failure } from '../failures/failure.ts';
import type { Reply } from './answer-parent.ts';

/** A task that was stopped for taking too much. */
export class Exhausted extends Error {
  readonly resource: 'time' | 'memory';

  constructor(resource: Exhausted['resource']) {
    super(`out of ${resource}`);
    this.resource = resource;
  }
}

type Tasks<Served> = Record<keyof Served, (input: never) => unknown>;

/** A child process that runs `answerParent`. It keeps this one alive only while it has a task. */
export interface Subprocess<Served extends Tasks<Served>> {
  /** Runs one task at a time. Past the deadline or the heap's limit the process ends, and this throws `Exhausted`. */
  run<Name extends keyof Served>(
    name: Name,
    input: Parameters<Served[Name]>[0],
    deadlineMs: number,
  ): Promise<Awaited<ReturnType<Served[Name]>>>;
  isRunning(): boolean;
  /** Undefined where there is no `/proc`. */
  residentMb(): number | undefined;
  /** Sends SIGINT, except on Windows, where that would end it. */
  interrupt(): void;
  stop(): Promise<void>;
}

/** The heap that a child may have by default: `most`, or less in a container that could not hold that beside its parent. */
export function affordableMb(most: number): number {
  return Math.min(most, Math.floor((0.6 * (process.constrainedMemory() || Infinity)) / 2 ** 20));
}

const longestTimerMs = 2 ** 31 - 1;

/**
 * For work that blocks, and whose memory has no bound. A worker thread will not do: one large allocation past its
 * `resourceLimits` ends the whole process.
 */
export function startSubprocess<Served extends Tasks<Served>>(
  entry: string,
  heapMb: number,
  flags: readonly string[] = [],
): Subprocess<Served> {
  const child = fork(entry, {
    execArgv: [
      `--max-old-space-size=${Math.min(heapMb, 2 ** 20)}`,
      // V8's defaults would let garbage grow to several times what is in use.
      '--min-semi-space-size=8',
      '--max-semi-space-size=8',
      ...flags,
    ],
    // The parent's options could preload an agent, or open its debugger's port again.
    env: { MALLOC_ARENA_MAX: '1', ...process.env, NODE_OPTIONS: undefined },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let waiting: PromiseWithResolvers<Reply> | undefined;
  let ending: Error | undefined;
  let errors = '';
  const { promise: ended, resolve: noteEnd } = Promise.withResolvers<void>();

  function end(reason: Error): void {
    ending ??= reason;
    child.kill('SIGKILL');
    waiting?.reject(ending);
  }
  const abandon = (): void => end(new Error('The subprocess was stopped'));
  process.on('exit', abandon);
  child.stderr?.on('data', (chunk: Buffer) => (errors = `${errors}${chunk.toString()}`.slice(-8000)));
  child.on('message', (reply: Reply) => waiting?.resolve(reply));
  child.on('error', end);
  child.on('close', (code, signal) => {
    process.off('exit', abandon);
    // SIGKILL is how the kernel says it.
    const isMemory = signal === 'SIGKILL' || /out of memory|invalid (array length|size)/i.test(errors);
    end(isMemory ? new Exhausted('memory') : new Error(`A subprocess ended (${signal ?? code}): ${errors}`));
    noteEnd();
  });
  child.unref();
  child.channel?.unref();
  if (child.stderr instanceof Socket) child.stderr.unref();

  return {
    async run(name, input, deadlineMs) {
      if (ending) throw ending;
      waiting = Promise.withResolvers();
      using _deadline = setTimeout(() => end(new Exhausted('time')), Math.min(deadlineMs, longestTimerMs));
      // If it cannot be sent, 'close' says why.
      child.send({ name, input }, () => {});
      const reply = await waiting.promise;
      if ('error' in reply) throw reply.isFailure ? new Failure(reply.error.message) : reply.error;
      return Object(reply).output;
    },
    isRunning: () => !ending,
    residentMb() {
      try {
        return Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1]) / 1024;
      } catch {
        return undefined;
      }
    },
    interrupt: () => void (process.platform === 'win32' || child.kill('SIGINT')),
    stop() {
      abandon();
      child.ref();
      if (child.stderr instanceof Socket) child.stderr.ref();
      return ended;
    },
  };
}

/** Runs tasks one after another, in a process that starts when it is needed and ends once it has been idle. */
export function onDemand<Served extends Tasks<Served>>(
  start: () => Subprocess<Served>,
  idleMs: number,
): Subprocess<Served>['run'] {
  let child: Subprocess<Served> | undefined;
  let idle: NodeJS.Timeout | undefined;
  let last: Promise<unknown> = Promise.resolve();
  return (name, input, deadlineMs) => {
    const result = last.then(() => {
      clearTimeout(idle);
      if (!child?.isRunning()) child = start();
      return child.run(name, input, deadlineMs);
    });
    last = result.catch(() => {}).then(() => (idle = setTimeout(() => void child?.stop(), idleMs).unref()));
    return result;
  };
}
