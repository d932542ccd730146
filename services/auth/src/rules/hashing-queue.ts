import { availableParallelism } from 'node:os';
import { createFairQueue } from '@orrery/subgraph';
import { tooManyPasswords } from '../errors.ts';

/** Who wants a hash. One that asks for many, by any of these, waits behind those that ask for few. */
interface Asker {
  readonly address: string;
  /** The request, whose hashes share one allowance for waiting. */
  readonly scope?: object;
  readonly purpose: 'sign-up' | 'sign-in' | 'new password';
}

/** Runs a hash when its turn comes, or throws RATE_LIMITED. */
export type HashInTurn = <Result>(asker: Asker, hash: () => Promise<Result>) => Promise<Result>;

/** Node runs hashes on four threads, which signing a token and looking up a host need too. */
const hashesAtOnce = Math.min(availableParallelism(), 3);

/** Within the gateway's deadline, so that the client learns that nothing happened. */
const longestWaitMs = 3000;

const deadlines = new WeakMap<object, number>();

/** How long a request may still wait, counted from the first of its passwords. Throws RATE_LIMITED when that has run out. */
export function waitLeftMs(scope: object): number {
  const deadline = deadlines.get(scope) ?? performance.now() + longestWaitMs;
  deadlines.set(scope, deadline);
  const leftMs = deadline - performance.now();
  if (leftMs <= 0) throw tooManyPasswords();
  return leftMs;
}

export function createHashingQueue(): HashInTurn {
  const queue = createFairQueue(hashesAtOnce);
  return async ({ address, scope = {}, purpose }, hash) => {
    const groups = [address, `${address} ${purpose}`, purpose];
    using place = await queue.take(
      groups.map((group) => [group, Infinity]),
      { timeoutMs: waitLeftMs(scope) },
    );
    if (!place) throw tooManyPasswords();
    return await hash();
  };
}
