import { setTimeout as sleep } from 'node:timers/promises';
import { reasonOf } from '@orrery/runtime/failure';
import { progress, warn } from './report.ts';

/** The waits before the first restart, the second and so on. The last one repeats. */
const DELAYS_MS = [0, 250, 500, 1000, 2000, 4000];

/** A process that has lived this long starts again from the first wait. */
const STEADY_MS = 10_000;

export interface Child {
  pid: number;
  /** Rejects with the reason if it ends first. */
  ready: Promise<void>;
  /** Resolves with the signal or exit code that ended it. */
  exited: Promise<string>;
  stop(): Promise<void>;
}

/** Keeps one process running. */
export class Supervisor {
  readonly #name: string;
  readonly #spawn: () => Promise<Child>;
  readonly #onChange: () => void;
  readonly #stopping = new AbortController();
  #spawning: Promise<Child> | undefined;
  #pid: number | null = null;
  /** Set while a restart that was asked for is under way. */
  #onRestarted: (() => void) | undefined;

  constructor(name: string, spawn: () => Promise<Child>, onChange: () => void) {
    this.#name = name;
    this.#spawn = spawn;
    this.#onChange = onChange;
  }

  get pid(): number | null {
    return this.#pid;
  }

  /** A first start that fails is not tried again: its cause is a setting or the code, and the user is there. */
  async start(): Promise<void> {
    void this.#keepRunning(await this.#startChild());
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    const child = await this.#spawning?.catch(() => undefined);
    await child?.stop();
  }

  /** Resolves when the next start has succeeded or failed. */
  async restart(): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    const child = await this.#spawning?.catch(() => undefined);
    await child?.ready.catch(() => undefined);
    this.#onRestarted = resolve;
    await child?.stop();
    await promise;
  }

  async #startChild(): Promise<Child> {
    this.#stopping.signal.throwIfAborted();
    this.#spawning = this.#spawn();
    const child = await this.#spawning;
    this.#setPid(child.pid);
    void child.exited.then(() => this.#setPid(null));
    await child.ready;
    return child;
  }

  async #keepRunning(first: Child): Promise<void> {
    const { signal } = this.#stopping;
    let child: Child | undefined = first;
    for (let restarts = 0; !signal.aborted; restarts++) {
      if (child) {
        const since = Date.now();
        const ending = await child.exited;
        if (signal.aborted) return;
        if (this.#onRestarted || Date.now() - since >= STEADY_MS) restarts = 0;
        if (!this.#onRestarted) warn(`${this.#name} ended (${ending}), restarting it`);
      }
      try {
        await sleep(DELAYS_MS[Math.min(restarts, DELAYS_MS.length - 1)], undefined, { signal });
        child = await this.#startChild();
        progress(`${this.#name} is ready again`);
      } catch (error) {
        child = undefined;
        if (!signal.aborted) warn(reasonOf(error));
      }
      this.#onRestarted?.();
      this.#onRestarted = undefined;
    }
  }

  #setPid(pid: number | null): void {
    this.#pid = pid;
    this.#onChange();
  }
}
