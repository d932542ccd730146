import { CriticalityLevel, diff, type Change } from '@graphql-inspector/core';
import { isInputObjectType, isRequiredArgument, isRequiredInputField, type GraphQLSchema } from 'graphql';
import type { FoundChange, Severity } from './changes.ts';

/** The input types that are `@oneOf` in the first schema, and plain in the second. */
function onlyOneOfIn(first: GraphQLSchema, second: GraphQLSchema): string[] {
  return Object.values(first.getTypeMap()).flatMap((type) => {
    const other = second.getType(type.name);
    return isInputObjectType(type) && isInputObjectType(other) && type.isOneOf && !other.isOneOf
      ? type.name
      : [];
  });
}

/** A baseline may or may not list the directives that belong to GraphQL and the gateway. */
const builtIn = /(^|\.)@(defer|oneOf)(\.|$)/;

const severities: Record<CriticalityLevel, Severity> = {
  [CriticalityLevel.Breaking]: 'breaking',
  [CriticalityLevel.Dangerous]: 'dangerous',
  [CriticalityLevel.NonBreaking]: 'safe',
};

/** An argument or an input field that is new or changed can break a client that never sent it. */
function affectedBy({ type, path }: Change, before: GraphQLSchema): string {
  if (path === undefined) {
    const root = /MUTATION/.test(type)
      ? before.getMutationType()
      : /SUBSCRIPTION/.test(type)
        ? before.getSubscriptionType()
        : before.getQueryType();
    return root?.name ?? 'schema';
  }
  const reachesParent = /^(FIELD_ARGUMENT|INPUT_FIELD)_(?!REMOVED)/.test(type) || /^@\w+\./.test(path);
  return reachesParent ? path.replace(/\.\w+$/, '') : path;
}

/** Whether the argument or the input field at a coordinate has to be given. */
function isRequired(schema: GraphQLSchema, coordinate = ''): boolean {
  const [owner = '', member = '', argument = member] = coordinate.split('.');
  const type = schema.getType(owner);
  if (isInputObjectType(type))
    return Object.values(type.getFields()).some(
      (field) => field.name === member && isRequiredInputField(field),
    );
  const parent = type && 'getFields' in type ? type.getFields()[member] : schema.getDirective(owner.slice(1));
  return parent?.args.some((each) => each.name === argument && isRequiredArgument(each)) ?? false;
}

export async function apiChanges(before: GraphQLSchema, after: GraphQLSchema): Promise<FoundChange[]> {
  const differences = (await diff(before, after)).filter(({ path = '' }) => !builtIn.test(path));
  return [
    ...differences.map((change) => ({
      severity:
        /DEFAULT/.test(change.type) && isRequired(after, change.path)
          ? 'breaking'
          : severities[change.criticality.level],
      coordinate: change.path ?? 'schema',
      message: change.message,
      affects: [affectedBy(change, before)],
    })),
    ...onlyOneOfIn(after, before).map((coordinate): FoundChange => ({
      severity: 'breaking',
      coordinate,
      message: `Input type '${coordinate}' became @oneOf`,
    })),
    ...onlyOneOfIn(before, after).map((coordinate): FoundChange => ({
      severity: 'safe',
      coordinate,
      message: `Input type '${coordinate}' is no longer @oneOf`,
    })),
  ];
}
