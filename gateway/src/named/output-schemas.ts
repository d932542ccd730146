import { fragmentsOf, type Fragments } from '@orrery/supergraph/fragments';
import { fieldsAt, type NamedOperation } from '@orrery/supergraph/operations';
import {
  getNullableType,
  isAbstractType,
  isCompositeType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  Kind,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import { responseKey } from '../planning/nodes.ts';
import { leafSchema, orNull, type Definitions, type JsonSchema } from './input-schemas.ts';

interface Setting {
  readonly schema: GraphQLSchema;
  readonly fragments: Fragments;
  /** For OpenAPI. With these, a selection that is just one fragment has that fragment's name. */
  readonly definitions: Definitions | undefined;
}

type Sets = readonly (SelectionSetNode | undefined)[];

const isConditional = ({ directives = [] }: SelectionNode): boolean =>
  directives.some(({ name }) => ['skip', 'include'].includes(name.value));

/** The fields that an object of one type gets, and whether each is always there. */
function collect(
  setting: Setting,
  type: GraphQLObjectType,
  sets: Sets,
  isSure = true,
): { field: FieldNode; isSure: boolean }[] {
  const { schema, fragments } = setting;
  return sets
    .flatMap((set) => set?.selections ?? [])
    .flatMap((node) => {
      const isStillSure = isSure && !isConditional(node);
      if (node.kind === Kind.FIELD) return { field: node, isSure: isStillSure };
      const fragment = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      const condition = schema.getType(fragment?.typeCondition?.name.value ?? type.name);
      const applies = condition === type || (isAbstractType(condition) && schema.isSubType(condition, type));
      return applies ? collect(setting, type, [fragment?.selectionSet], isStillSure) : [];
    });
}

function objectSchema(setting: Setting, type: GraphQLObjectType, sets: Sets): JsonSchema {
  const byKey = [...Map.groupBy(collect(setting, type, sets), ({ field }) => responseKey(field))];
  const properties = byKey.map(([key, uses]) => {
    const field = type.getFields()[uses[0]?.field.name.value ?? ''];
    if (!field)
      return [key, uses[0]?.field.name.value === '__typename' ? { type: 'string', enum: [type.name] } : {}];
    const schema = typeSchema(
      setting,
      field.type,
      uses.map((use) => use.field.selectionSet),
    );
    return [
      key,
      {
        ...schema,
        ...(field.description && { description: field.description }),
        ...(field.deprecationReason && { deprecated: true }),
      },
    ];
  });
  const required = byKey.filter(([, uses]) => uses.some(({ isSure }) => isSure)).map(([key]) => key);
  return { type: 'object', properties: Object.fromEntries(properties), required };
}

/** Gives a schema the name of its fragment, unless another has that. */
function named({ schema: api, definitions }: Setting, sets: Sets, schema: JsonSchema): JsonSchema {
  const [only, second] = sets.flatMap((set) => set?.selections ?? []);
  if (!definitions || second || only?.kind !== Kind.FRAGMENT_SPREAD) return schema;
  const name = only.name.value;
  if (
    JSON.stringify(definitions.schemas.get(name) ?? schema) !== JSON.stringify(schema) ||
    isInputObjectType(api.getType(name))
  )
    return schema;
  definitions.schemas.set(name, schema);
  return { $ref: definitions.prefix + name };
}

function presentSchema(setting: Setting, wrapped: GraphQLOutputType, sets: Sets): JsonSchema {
  const type = getNullableType(wrapped);
  if (isListType(type)) return { type: 'array', items: typeSchema(setting, type.ofType, sets) };
  if (isLeafType(type)) return leafSchema(type, { mayGuess: !!setting.definitions });
  const objects = isAbstractType(type) ? setting.schema.getPossibleTypes(type) : [type];
  const shapes = [
    ...new Set(objects.map((object) => JSON.stringify(objectSchema(setting, object, sets)))),
  ].map((text): JsonSchema => JSON.parse(text));
  return named(setting, sets, shapes.length > 1 ? { anyOf: shapes } : (shapes[0] ?? { type: 'object' }));
}

function typeSchema(setting: Setting, type: GraphQLOutputType, sets: Sets): JsonSchema {
  const schema = presentSchema(setting, type, sets);
  return isNonNullType(type) ? schema : orNull(schema);
}

/** The JSON Schema of an operation's data, or of what is at a path in it when that is not null. */
export function resultSchema(
  schema: GraphQLSchema,
  { definition, document }: NamedOperation,
  path: readonly string[] = [],
  definitions?: Definitions,
): JsonSchema {
  let type: GraphQLOutputType | null | undefined = schema.getRootType(definition.operation);
  let sets: Sets = [definition.selectionSet];
  for (const depth of path.keys()) {
    const fields = fieldsAt(definition.selectionSet, path.slice(0, depth + 1), document);
    const parent: unknown = getNullableType(type);
    type =
      isCompositeType(parent) && 'getFields' in parent
        ? parent.getFields()[fields[0]?.name.value ?? '']?.type
        : undefined;
    sets = fields.map(({ selectionSet }) => selectionSet);
  }
  return type ? presentSchema({ schema, fragments: fragmentsOf(document), definitions }, type, sets) : {};
}

/** Its own description, or else that of its first field. */
export function descriptionOf(schema: GraphQLSchema, { definition }: NamedOperation): string | undefined {
  const [first] = definition.selectionSet.selections;
  const field =
    first?.kind === Kind.FIELD
      ? schema.getRootType(definition.operation)?.getFields()[first.name.value]
      : undefined;
  return definition.description?.value ?? field?.description ?? undefined;
}
