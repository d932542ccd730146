import { codesOf, type GraphqlResponse } from './client.ts';

export interface Load {
  /** Resolves when this many more requests have been answered. */
  progress(count: number): Promise<void>;
  /** Ends the load, and gives what went wrong with each request that failed. */
  stop(): Promise<string[]>;
}

/** Keeps each kind of request going, one at a time, until it is stopped or five minutes have passed. */
export function startLoad(...kinds: (() => Promise<GraphqlResponse>)[]): Load {
  const failures: string[] = [];
  let deadline = Date.now() + 300_000;
  let answered = 0;
  let wake: (() => void) | undefined;
  const workers = Promise.all(
    kinds.map(async (send) => {
      while (Date.now() < deadline) {
        failures.push(...(await send().then(codesOf, (error: unknown) => [String(error)])));
        answered++;
        wake?.();
      }
    }),
  );
  return {
    progress(count): Promise<void> {
      const target = answered + count;
      return new Promise((resolve) => (wake = () => answered >= target && resolve()));
    },
    async stop(): Promise<string[]> {
      deadline = 0;
      await workers;
      return failures;
    },
  };
}
