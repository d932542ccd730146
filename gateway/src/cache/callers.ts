import {
  callerDigest,
  traitsKey,
  type Caller,
  type RevocationState,
  type SignedInUser,
} from '@orrery/runtime';
import type { Tally } from '../subgraphs/call-context.ts';

/** What an answer has learnt of a signed-in caller. */
export type Traits = readonly string[];

/** The sets of traits that the answers to one text have read, the latest first. Each costs a look-up. */
export type TraitSets = readonly Traits[];

const mostTraitSets = 4;

/** What follows the key of an entry that read these traits. No key without it has a line break. */
export const suffixOf = (caller: SignedInUser, traits: Traits): string => `\n${traitsKey(caller, traits)}`;

/** The suffix to store an answer under, whose traits become the latest of `known`. Undefined if it cannot be stored. */
export function suffixToStore(
  known: { traitSets: TraitSets },
  audience: Tally['audience'],
  caller: Caller,
): string | undefined {
  if (typeof audience === 'string') return audience === 'nobody' ? undefined : '';
  const others = known.traitSets.filter((each) => each.join() !== audience.join());
  known.traitSets = [audience, ...others].slice(0, mostTraitSets);
  return caller.signedIn ? suffixOf(caller, audience) : undefined;
}

/**
 * Which signed-in callers one subgraph sees as the gateway does. Only those get an answer that depends on a caller,
 * since a hit passes the subgraph's guards on the gateway's word.
 */
export class Callers {
  readonly #isSeenAlike = new WeakMap<Caller, boolean>();
  readonly #revocationState: () => RevocationState;

  constructor(revocationState: () => RevocationState) {
    this.#revocationState = revocationState;
  }

  /** Gives whether the digest in an answer is the gateway's own. */
  compare(caller: Caller, digest: string | undefined): boolean {
    const isAlike = caller.signedIn && digest === callerDigest(caller, this.#revocationState() !== 'none');
    if (caller.signedIn) this.#isSeenAlike.set(caller, isAlike);
    return isAlike;
  }

  /** All of auth's tokens are read in one way. A provider's depend on each process's settings, so each is compared first. */
  mayShare(caller: Caller): caller is SignedInUser {
    return (
      caller.signedIn &&
      (this.#isSeenAlike.get(caller) ?? !caller.provider) &&
      this.#revocationState() !== 'behind'
    );
  }

  /** One for each set of traits, or none for a caller who shares nothing of the kind. */
  suffixes(caller: Caller, sets: TraitSets): string[] {
    return sets.length > 0 && this.mayShare(caller) ? sets.map((traits) => suffixOf(caller, traits)) : [];
  }
}
