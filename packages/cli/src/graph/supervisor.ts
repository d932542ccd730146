import { Failure, reasonOf } from '@orrery/runtime/failure';
import { progress, warn } from '../terminal.ts';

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

interface Restart {
  readonly whileStopped: (() => Promise<void>) | undefined;
  readonly outcome: PromiseWithResolvers<boolean>;
}

/** Keeps one process running. */
export class Supervisor {
  readonly #name: string;
  readonly #spawn: () => Promise<Child>;
  readonly #onChange: () => void;
  readonly #stopping = new AbortController();
  #spawning: Promise<Child> | undefined;
  #pid: number | null = null;
  #running: Promise<void> | undefined;
  /** Those that were asked for, and have not begun. */
  readonly #restarts: Restart[] = [];
  /** Ends whatever the loop is waiting for. */
  #interruption = Promise.withResolvers<undefined>();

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
    const child = await this.#spawnChild();
    await child.ready;
    this.#running = this.#keepRunning(child);
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    this.#interruption.resolve(undefined);
    const child = await this.#spawning?.catch(() => undefined);
    await (this.#running ?? child?.stop());
  }

  /**
   * Stops the process, even one that is still starting, and starts it again at once. Gives whether that start
   * succeeded, and rejects if `whileStopped` does.
   */
  restart(whileStopped?: () => Promise<void>): Promise<boolean> {
    if (this.#stopping.signal.aborted) return Promise.reject(new Failure('Orrery is stopping.'));
    const outcome = Promise.withResolvers<boolean>();
    this.#restarts.push({ whileStopped, outcome });
    this.#interruption.resolve(undefined);
    return outcome.promise;
  }

  async #spawnChild(): Promise<Child> {
    this.#stopping.signal.throwIfAborted();
    this.#spawning = this.#spawn();
    const child = await this.#spawning;
    this.#setPid(child.pid);
    void child.exited.then(() => this.#setPid(null));
    return child;
  }

  async #keepRunning(first: Child): Promise<void> {
    const { signal } = this.#stopping;
    const waiting: Restart[] = [];
    const settle = (isReady: boolean): void => {
      for (const { outcome } of waiting.splice(0)) outcome.resolve(isReady);
    };
    let child: Child | undefined = first;
    for (let failures = 0; ; failures++) {
      if (child) {
        const since = Date.now();
        const ending = await this.#unlessInterrupted(child.exited);
        if (ending === undefined) await child.stop();
        else if (!signal.aborted) warn(`${this.#name} ended (${ending}), restarting it`);
        if (Date.now() - since >= STEADY_MS) failures = 0;
      }
      await this.#pause(DELAYS_MS[Math.min(failures, DELAYS_MS.length - 1)]);
      if (signal.aborted) break;

      this.#interruption = Promise.withResolvers();
      for (const restart of this.#restarts.splice(0)) {
        failures = 0;
        await restart.whileStopped?.().catch(restart.outcome.reject);
        waiting.push(restart);
      }
      try {
        child = await this.#spawnChild();
        if (await this.#unlessInterrupted(child.ready.then(() => true))) {
          progress(`${this.#name} is ready again`);
          settle(true);
        }
      } catch (error) {
        child = undefined;
        if (!signal.aborted) warn(reasonOf(error));
        settle(false);
      }
    }
    settle(false);
    for (const { outcome } of this.#restarts) outcome.reject(new Failure('Orrery is stopping.'));
  }

  #unlessInterrupted<Result>(awaited: Promise<Result>): Promise<Result | undefined> {
    return Promise.race([this.#interruption.promise, awaited]);
  }

  async #pause(ms: number | undefined): Promise<void> {
    const { promise, resolve } = Promise.withResolvers<void>();
    using _timer = setTimeout(resolve, ms);
    await this.#unlessInterrupted(promise);
  }

  #setPid(pid: number | null): void {
    this.#pid = pid;
    this.#onChange();
  }
}
