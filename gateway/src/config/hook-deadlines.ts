import type { Hooks } from './types.ts';

function withTimeout(name: string, answer: PromiseLike<unknown>, ms: number): Promise<unknown> {
  const { promise, resolve, reject } = Promise.withResolvers();
  const timer = setTimeout(() => reject(new Error(`${name} took longer than hookTimeoutMs, ${ms} ms`)), ms);
  answer.then(resolve, reject);
  return promise.finally(() => clearTimeout(timer));
}

/** The same hooks, each of which fails once it has taken this long. One that never yields cannot be stopped. */
export function withDeadlines(hooks: Hooks, ms: number): Hooks {
  const all: [string, ((...given: unknown[]) => unknown) | undefined][] = Object.entries(hooks);
  return Object.fromEntries(
    all.map(([name, hook]) => [
      name,
      hook &&
        ((...given: unknown[]): unknown => {
          const answer = hook(...given);
          return typeof Object(answer).then === 'function' ? withTimeout(name, Object(answer), ms) : answer;
        }),
    ]),
  );
}
