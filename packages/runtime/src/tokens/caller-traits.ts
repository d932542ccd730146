import { hash } from 'node:crypto';
import type { SignedInUser } from './caller.ts';
import { refusalOf, type Requirement } from './rights.ts';

/*
 * A trait is something that a resolver can learn of a signed-in caller: one property, such as `role`, whether they pass
 * one `@requiresScopes`, or all of it. Callers who agree in the traits that an answer read can share that answer.
 */

export const everyTrait = '*';

export const scopesTrait = ({ anyOf }: Requirement): string => JSON.stringify(anyOf);

function valueOf(caller: SignedInUser, trait: string): unknown {
  if (trait === everyTrait) return caller;
  if (!trait.startsWith('[')) return Reflect.get(caller, trait);
  return !refusalOf(caller, { directive: 'requiresScopes', anyOf: JSON.parse(trait) });
}

/** A text that is the same only for callers of one issuer who agree in these traits. */
export function traitsKey(caller: SignedInUser, traits: readonly string[]): string {
  return JSON.stringify([caller.provider, ...traits.map((trait) => [trait, valueOf(caller, trait)])]);
}

/** The verifier gives one object for one token. */
const digests = new WeakMap<SignedInUser, string>();

/** Two processes that have the same digest take a token for the same caller, and both or neither hear if it is revoked. */
export function callerDigest(caller: SignedInUser, followsRevocations: boolean): string {
  let digest = digests.get(caller);
  if (!digest)
    digests.set(caller, (digest = hash('sha256', JSON.stringify(caller), 'base64url').slice(0, 22)));
  return followsRevocations ? `${digest}+` : digest;
}
