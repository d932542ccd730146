import { Failure } from '@orrery/runtime';
import {
  getNamedType,
  isInterfaceType,
  isObjectType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { refuseGuardedExternals } from './guarded-externals.ts';
import { guardedInputs } from './guarded-inputs.ts';
import { guarded, refusalBy, type GuardedContext, type Owners } from './guards.ts';
import { guardReader, type Guard, type ReadGuards } from './read-guards.ts';
import { wrapField, type Field } from './wrap-field.ts';

interface FieldGuards {
  readonly always: readonly Guard[];
  /** With those that depend on a call's arguments. */
  readonly possible: readonly Guard[];
}

const guardsOfFields = new WeakMap<object, FieldGuards>();

/** Whether every call of a field is guarded. */
export const isGuarded = (field: object): boolean => !!guardsOfFields.get(field)?.always.length;

/** The first field that can come under such a guard. */
export function fieldGuardedBy(
  schema: GraphQLSchema,
  isWanted: (guard: Guard) => boolean,
): string | undefined {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter((field) => guardsOfFields.get(field)?.possible.some(isWanted))
        .map(({ name }) => `${type.name}.${name}`),
    )[0];
}

const withInterfaces = (type: GraphQLNamedType): GraphQLNamedType[] =>
  isObjectType(type) || isInterfaceType(type) ? [type, ...type.getInterfaces()] : [type];

/** A policy is the gateway's to decide, and there an interface passes it on. */
function refuseGuardedInterface(type: GraphQLInterfaceType, guardsOn: ReadGuards): void {
  const field = Object.values(type.getFields()).find((each) =>
    [each, type].flatMap(guardsOn).some(({ directive }) => directive !== 'policy'),
  );
  if (field)
    throw new Failure(
      `${type.name}.${field.name} has a guard, which an interface cannot enforce. Guard its implementations.`,
    );
}

/** A caller who may see no field of an entity does not learn whether it exists, either. */
function guardReference(type: GraphQLObjectType, guards: readonly Guard[]): void {
  const { subgraph = {} } = Object(type.extensions.apollo);
  const { resolveReference } = subgraph;
  if (!resolveReference || guards.length === 0) return;
  subgraph.resolveReference = (reference: object, context: GuardedContext, info: unknown): unknown =>
    refusalBy(guards, context) ? reference : resolveReference(reference, context, info);
}

/**
 * Refuses the guards that cannot be enforced. The function that it gives puts the others into a field's own resolver,
 * so that no path to the field can skip them.
 */
export function guardSchema<Context extends GuardedContext>(
  schema: GraphQLSchema,
  owners: Owners<Context>,
): (type: GraphQLObjectType, field: Field<Context>) => void {
  const guardsOn = guardReader(schema);
  refuseGuardedExternals(schema, guardsOn);
  for (const type of Object.values(schema.getTypeMap())) {
    if (isInterfaceType(type)) refuseGuardedInterface(type, guardsOn);
    if (isObjectType(type)) guardReference(type, withInterfaces(type).flatMap(guardsOn));
  }

  return (type, field) => {
    // Federation's own root fields give no data by themselves.
    if (type === schema.getQueryType() && ['_entities', '_service'].includes(field.name)) return;
    const returned = getNamedType(field.type);
    const namesakes = type.getInterfaces().flatMap((each) => each.getFields()[field.name] ?? []);
    const always = [
      ...[field, ...namesakes, ...withInterfaces(type)].flatMap(guardsOn),
      // An object's owner is known only once it is there, so that guard waits for its fields.
      ...withInterfaces(returned)
        .flatMap(guardsOn)
        .filter(({ directive }) => directive !== 'owner' || !isObjectType(returned)),
    ];
    const inputs = guardedInputs(field.args, guardsOn);
    const possible = [...always, ...inputs.possible];
    if (possible.length === 0) return;
    guardsOfFields.set(field, { always, possible });

    const coordinate = `${type.name}.${field.name}`;
    const ownerOf = owners[coordinate] ?? owners[type.name];
    if (!ownerOf && possible.some(({ directive }) => directive === 'owner'))
      throw new Failure(`${coordinate} is marked @owner, but the service's owners do not list it.`);
    wrapField(field, (inner) => {
      if (inputs.possible.length === 0) return guarded(inner, always, ownerOf);
      return (parent, args, context, info) =>
        guarded(inner, [...always, ...inputs.metBy(args)], ownerOf)(parent, args, context, info);
    });
  };
}
