import { CriticalityLevel, diff, type Change } from '@graphql-inspector/core';
import {
  getNullableType,
  isInputObjectType,
  isRequiredArgument,
  isRequiredInputField,
  type GraphQLArgument,
  type GraphQLSchema,
} from 'graphql';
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

function argumentAt(schema: GraphQLSchema, coordinate: string): GraphQLArgument | undefined {
  const [owner = '', member = '', argument = member] = coordinate.split('.');
  const type = schema.getType(owner);
  if (isInputObjectType(type)) return undefined;
  const parent = type && 'getFields' in type ? type.getFields()[member] : schema.getDirective(owner.slice(1));
  return parent?.args.find(({ name }) => name === argument);
}

/** Whether the argument or the input field at a coordinate has to be given. */
function isRequired(schema: GraphQLSchema, coordinate = ''): boolean {
  const [owner = '', member = ''] = coordinate.split('.');
  const [type, argument] = [schema.getType(owner), argumentAt(schema, coordinate)];
  if (!isInputObjectType(type)) return !!argument && isRequiredArgument(argument);
  return Object.values(type.getFields()).some(
    (field) => field.name === member && isRequiredInputField(field),
  );
}

function kindOf(
  { type, path = '' }: Change,
  before: GraphQLSchema,
  after: GraphQLSchema,
): FoundChange['kind'] {
  if (type.endsWith('_REMOVED')) return 'removal';
  const [was, is] = [before, after].map((schema) => argumentAt(schema, path)?.type);
  const takesTheSame = is && (!was || String(getNullableType(was)) === String(getNullableType(is)));
  return type.startsWith('FIELD_ARGUMENT_') && takesTheSame ? 'required argument' : undefined;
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
      kind: kindOf(change, before, after),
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
