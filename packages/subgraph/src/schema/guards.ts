import { ApiError, refusalOf, scopesTrait, whyAnonymous, type Caller, type Message } from '@orrery/runtime';
import { isAdmin, requireUser } from '../access.ts';
import type { Guard } from './read-guards.ts';
import type { Resolver } from './wrap-field.ts';

/** For a caller who proved in this very request, without a token, to be the owner. */
export const provenOwner = Symbol('proven owner');

type OwnerId = string | null | typeof provenOwner;

/**
 * By `Type.field`, the id of the user who owns what an `@owner` field is about, or null if nobody does. An entry for
 * `Type` serves those of its fields that have none.
 * It throws NOT_FOUND for a thing that is not there or that the caller may not know of.
 */
export type Owners<Context> = Readonly<
  Record<
    string,
    { ownerOf(parent: unknown, args: unknown, context: Context): OwnerId | Promise<OwnerId> }['ownerOf']
  >
>;

export interface GuardedContext {
  readonly caller: Caller;
  /** Whether the call is from the gateway, which has decided its policies, or from another service. */
  readonly hasServiceToken: boolean;
  /** For the cache, with the caller behind the one that it watches. */
  readonly reads?: { readonly caller: Caller | undefined; noteTrait(trait: string): void } | undefined;
}

const forbidden = (text: Message): ApiError => new ApiError('FORBIDDEN', text);

const refusals = {
  admin: forbidden({
    en: 'Only an administrator may do this.',
    fr: 'Seul un administrateur peut faire cela.',
  }),
  owner: forbidden({ en: 'Only the owner may do this.', fr: 'Seul le propriétaire peut faire cela.' }),
  ownerOrAdmin: forbidden({
    en: 'Only the owner or an administrator may do this.',
    fr: 'Seuls le propriétaire et les administrateurs peuvent faire cela.',
  }),
  policy: forbidden({
    en: 'This needs a policy, which only a gateway that has the service secret can grant.',
    fr: 'Cela exige une politique, que seule une passerelle munie du secret de service peut accorder.',
  }),
};

/** Why a caller does not pass the guards. `@owner` needs more than the caller, and is left out. */
export function refusalBy(guards: readonly Guard[], context: GuardedContext): ApiError | undefined {
  for (const guard of guards) {
    const refusal = refusalByOne(guard, context);
    if (refusal) return refusal;
  }
  return undefined;
}

function refusalByOne(
  guard: Guard,
  { caller, hasServiceToken, reads }: GuardedContext,
): ApiError | undefined {
  if (guard.directive === 'owner') return undefined;
  if (guard.directive === 'policy') return hasServiceToken ? undefined : refusals.policy;
  if (!caller.signedIn) return whyAnonymous(caller);
  if (guard.directive === 'signedIn') return undefined;
  if (guard.directive === 'admin') return isAdmin(caller) ? undefined : refusals.admin;
  // The cache is told only whether the caller passes, so that callers with different scopes share an answer.
  if (guard.directive === 'requiresScopes') reads?.noteTrait(scopesTrait(guard));
  return refusalOf(reads?.caller ?? caller, guard);
}

/** A resolver that runs only for callers who pass the guards. */
export function guarded<Context extends GuardedContext>(
  inner: Resolver<Context>,
  guards: readonly Guard[],
  ownerOf: Owners<Context>[string] | undefined,
): Resolver<Context> {
  const owned = guards.filter((guard) => guard.directive === 'owner');
  const orAdmin = owned.every((guard) => guard.orAdmin);
  const forOwner: Resolver<Context> = async (parent, args, context, info) => {
    const { caller } = context;
    // An anonymous caller gets one refusal whether or not the thing exists.
    if (info.path.prev === undefined) requireUser(caller);
    const ownerId = await ownerOf?.(parent, args, context);
    if (ownerId === provenOwner || ownerId === requireUser(caller).id || (orAdmin && isAdmin(caller)))
      return inner(parent, args, context, info);
    throw orAdmin ? refusals.ownerOrAdmin : refusals.owner;
  };
  const next = owned.length > 0 ? forOwner : inner;
  // An executor takes a returned error as a thrown one, and throwing is slow.
  return (parent, args, context, info) => refusalBy(guards, context) ?? next(parent, args, context, info);
}
