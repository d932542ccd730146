import {
  ApiError,
  Failure,
  refusalOf,
  whyAnonymous,
  type Caller,
  type Message,
  type Requirement,
} from '@orrery/runtime';
import { getDirectiveValues, type GraphQLSchema } from 'graphql';
import { isAdmin, requireUser } from '../access.ts';
import { wrapField, type Field } from './wrap-field.ts';

/** For a caller who proved in this very request, without a token, to be the owner. */
export const provenOwner = Symbol('proven owner');

type OwnerId = string | null | typeof provenOwner;

/**
 * By `Type.field`, the id of the user who owns what an `@owner` field is about, or null if nobody does.
 * It throws NOT_FOUND for a thing that is not there or that the caller may not know of.
 */
export type Owners<Context> = Readonly<
  Record<
    string,
    { ownerOf(parent: unknown, args: unknown, context: Context): OwnerId | Promise<OwnerId> }['ownerOf']
  >
>;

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
};

/** Enforces Federation's access directives, since a subgraph can be reached without the gateway. */
export function applyRequirements<Context extends { caller: Caller }>(
  field: Field<Context>,
  requirements: readonly Requirement[],
): void {
  for (const requirement of requirements) {
    wrapField(
      field,
      (inner) => (parent, args, context, info) =>
        refusalOf(context.caller, requirement) ?? inner(parent, args, context, info),
    );
  }
}

export const guardNames = ['signedIn', 'admin', 'owner'];

/** Enforces `@signedIn`, `@admin` and `@owner` in the field itself, so that no path to it can skip them. */
export function applyGuards<Context extends { caller: Caller }>(
  schema: GraphQLSchema,
  coordinate: string,
  field: Field<Context>,
  owners: Owners<Context>,
): void {
  const [signedIn, admin, owner] = guardNames.map((name) => {
    const directive = schema.getDirective(name);
    return directive && field.astNode ? getDirectiveValues(directive, field.astNode) : undefined;
  });

  if (owner) {
    const ownerOf = owners[coordinate];
    if (!ownerOf)
      throw new Failure(`${coordinate} is marked @owner, but the service's owners do not list it.`);
    const orAdmin = owner.orAdmin !== false;
    wrapField(field, (inner) => async (parent, args, context, info) => {
      const { caller } = context;
      // An anonymous caller gets one refusal whether or not the thing exists.
      if (info.path.prev === undefined) requireUser(caller);
      const ownerId = await ownerOf(parent, args, context);
      if (ownerId === provenOwner || ownerId === requireUser(caller).id || (orAdmin && isAdmin(caller))) {
        return inner(parent, args, context, info);
      }
      throw orAdmin ? refusals.ownerOrAdmin : refusals.owner;
    });
  }
  if (signedIn || admin) {
    wrapField(field, (inner) => (parent, args, context, info) => {
      // An executor takes a returned error as a thrown one, and throwing is slow.
      if (!context.caller.signedIn) return whyAnonymous(context.caller);
      if (admin && !isAdmin(context.caller)) return refusals.admin;
      return inner(parent, args, context, info);
    });
  }
}
