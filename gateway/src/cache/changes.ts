import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Revalidation } from '@orrery/runtime';
import type { Basis } from '../subgraphs/call-context.ts';

/** Past this many, the older half is forgotten, and with it every entry that has not been used since. */
const mostTags = 50_000;

/** No entry is older. It bounds the harm of a stale answer that verification has yet to meet. */
const oldestMs = 10 * 60_000;

/** Numbers the revalidations of all subgraphs, so that one reading before a call holds for any that it calls in turn. */
let sequence = 0;

export const lastRevalidation = (): number => sequence;

export const codeIn = ({ version }: Revalidation): string | undefined => version.split(' ')[0];

/** What the gateway knows of one subgraph's changes. It revalidates with one request at a time, for all who wait. */
export class Changes {
  /** Of the subgraph, at the last revalidation. Undefined if that failed. */
  version: string | undefined;
  readonly #ask: (cursor: string | undefined) => Promise<Revalidation | undefined>;
  /** For each tag, the revalidation that last named it, oldest first. */
  readonly #changedAt = new Map<number, number>();
  #last: Revalidation | undefined;
  #lastChange = 0;
  /** What changed before this revalidation is not known. */
  #floor = 0;
  #askedAt = -Infinity;
  #running: { readonly askedAt: number; readonly outcome: Promise<boolean> } | undefined;
  #next: Promise<boolean> | undefined;

  constructor(ask: (cursor: string | undefined) => Promise<Revalidation | undefined>) {
    this.#ask = ask;
  }

  /** The part of the version that only a deploy changes. */
  get code(): string | undefined {
    return this.#last && codeIn(this.#last);
  }

  dropAll(): void {
    this.#floor = ++sequence;
  }

  /** True once every change that had committed at that time is known. False if the subgraph cannot say. */
  revalidate(time: number): boolean | Promise<boolean> {
    if (this.#askedAt > time) return this.version !== undefined;
    if (this.#running && this.#running.askedAt > time) return this.#running.outcome;
    return (this.#next ??= this.#askNext());
  }

  /** Whether nothing that an entry was made from is known to have changed. */
  holds(basis: Basis, now: number): boolean {
    const { revalidated, tags, storedAt } = basis;
    if (revalidated < this.#floor || now - storedAt > oldestMs) return false;
    if (revalidated < this.#lastChange && tags.some((tag) => (this.#changedAt.get(tag) ?? 0) > revalidated))
      return false;
    basis.revalidated = sequence;
    return true;
  }

  async #askNext(): Promise<boolean> {
    const mayAsk = (await this.#running?.outcome) ?? true;
    // The requests that have come in with this one can then share the revalidation.
    await nextTurn();
    this.#next = undefined;
    if (!mayAsk) return false;
    const askedAt = performance.now();
    const outcome = this.#ask(this.#last?.cursor).then((answer) => {
      [this.#running, this.#askedAt, this.version] = [undefined, askedAt, answer?.version];
      if (!answer) return false;
      this.#learn(answer);
      return true;
    });
    this.#running = { askedAt, outcome };
    return outcome;
  }

  #learn(answer: Revalidation): void {
    const [changedAt, count] = [this.#changedAt, ++sequence];
    if (!answer.tags || answer.version !== this.#last?.version) this.#floor = count;
    this.#last = answer;
    for (const tag of answer.tags ?? []) {
      changedAt.delete(tag);
      changedAt.set(tag, (this.#lastChange = count));
    }
    if (changedAt.size <= mostTags) return;
    for (const [tag, at] of changedAt.entries().take(changedAt.size - mostTags / 2)) {
      changedAt.delete(tag);
      this.#floor = Math.max(this.#floor, at);
    }
  }
}
