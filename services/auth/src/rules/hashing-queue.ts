import { availableParallelism } from 'node:os';
import { createFairQueue } from '@orrery/subgraph';
import { tooManyPasswords } from '../errors.ts';

/** Who wants a hash. One that asks for many, by any of these, waits behind those that ask for few. */
interface Asker {
  readonly address: string;
  readonly purpose: 'sign-up' | 'sign-in' | 'new password';
}

/** Runs a hash when its turn comes, or throws RATE_LIMITED. */
export type HashInTurn = <Result>(asker: Asker, hash: () => Promise<Result>) => Promise<Result>;

/** Node runs hashes on four threads, which signing a token and looking up a host need too. */
const hashesAtOnce = Math.min(availableParallelism(), 3);

/** Within the gateway's deadline, so that the client learns that nothing happened. */
const timeoutMs = 3000;

export function createHashingQueue(): HashInTurn {
  const queue = createFairQueue(hashesAtOnce);
  return async ({ address, purpose }, hash) => {
    const groups = [address, `${address} ${purpose}`, purpose];
    using place = await queue.take(
      groups.map((group) => [group, Infinity]),
      { timeoutMs },
    );
    if (!place) throw tooManyPasswords();
    return await hash();
  };
}
