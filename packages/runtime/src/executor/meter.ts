import type { ApiError } from '../errors/api-error.ts';
import { limitExceeded } from '../errors/limit-exceeded.ts';
import { afterOthers } from '../process/time-slicer.ts';

/** Completing this much of a response takes some 10 ms. Counting bytes and not time keeps a small one in one piece. */
const sliceBytes = 256 * 1024;

/**
 * Counts a response's bytes as it is made, erring low. No estimate of an operation's cost can know how long its lists
 * are, so this is what bounds the work: a large response is made in slices, and one past the limit is given up.
 */
export class Meter {
  bytes = 0;
  /** Set once the limit is passed. */
  refusal: ApiError | undefined;
  readonly #maxBytes: number;
  #dueAt: number;
  #waiting: (() => void)[] = [];

  constructor(maxBytes = Infinity) {
    this.#maxBytes = maxBytes;
    this.#dueAt = Math.min(sliceBytes, maxBytes);
  }

  /** Whether further work has to go through `later`. */
  get isDue(): boolean {
    return this.bytes > this.#dueAt;
  }

  /** Brings the end of the slice nearer, for work that adds no bytes. */
  addWork(asBytes: number): void {
    this.#dueAt -= asBytes;
  }

  /** Runs a task in a later slice, or throws the refusal. */
  later<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    this.#requireRoom();
    return new Promise((settle) => {
      const run = (): void => settle(Promise.try(() => (this.#requireRoom(), task())));
      if (this.#waiting.push(run) === 1) afterOthers(() => this.#nextSlice());
    });
  }

  #requireRoom(): void {
    if (this.bytes > this.#maxBytes)
      throw (this.refusal ??= limitExceeded('responseBytes', this.#maxBytes, this.bytes));
  }

  #nextSlice(): void {
    this.#dueAt = Math.min(this.bytes + sliceBytes, this.#maxBytes);
    let done = 0;
    for (const run of this.#waiting) {
      run();
      // Past the limit the rest only fail, a slice of them at a time too.
      if (++done >= 5000 || (this.isDue && !this.refusal)) break;
    }
    this.#waiting = this.#waiting.slice(done);
    if (this.#waiting.length > 0) setImmediate(() => this.#nextSlice());
  }
}
