import type { CallContext } from '../subgraphs/call-context.ts';

/** Takes the time since then off what the operation's calls to a subgraph may take, so that an outage costs no more with the cache. */
export function loseTime({ tally }: CallContext, subgraph: string, since: number): void {
  const lost = (tally.lostMs ??= new Map());
  lost.set(subgraph, Math.max(lost.get(subgraph) ?? 0, performance.now() - since));
}

/** The calls that are out to fill the cache. Whoever wants the same waits, and then looks again. */
export class InFlight {
  /** Each gives whether the subgraph failed it. */
  readonly #calls = new Map<string, Promise<boolean>>();
  readonly #subgraph: string;

  constructor(subgraph: string) {
    this.#subgraph = subgraph;
  }

  run<Result>(key: string, { gone }: CallContext, call: () => Promise<Result>): Promise<Result> {
    const result = call();
    const end = (hasFailed: boolean): boolean => (this.#calls.delete(key), hasFailed);
    if (!this.#calls.has(key))
      this.#calls.set(
        key,
        result.then(
          () => end(false),
          () => end(!gone.aborted),
        ),
      );
    return result;
  }

  /** Undefined if there is no such call. Else it gives whether the cache is worth another look. */
  join(key: string, context: CallContext): Promise<boolean> | undefined {
    const start = performance.now();
    return this.#calls.get(key)?.then((hasFailed) => {
      if (hasFailed) loseTime(context, this.#subgraph, start);
      return !hasFailed;
    });
  }
}
