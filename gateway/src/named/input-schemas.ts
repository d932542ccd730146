import type { NamedOperation } from '@orrery/supergraph/operations';
import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInputType,
  isListType,
  isNonNullType,
  isRequiredInputField,
  Kind,
  TypeInfo,
  typeFromAST,
  valueFromASTUntyped,
  visit,
  visitWithTypeInfo,
  type GraphQLInputType,
  type GraphQLLeafType,
  type GraphQLSchema,
} from 'graphql';
import { jsonDefault, usualFormats } from './json-defaults.ts';

export type JsonSchema = Record<string, unknown>;

/** Where schemas that have a name are collected, and how they are referred to. */
export interface Definitions {
  readonly prefix: string;
  readonly schemas: Map<string, JsonSchema>;
  /** The names that the graph's input types and the operations' fragments may take. */
  readonly reserved?: ReadonlySet<string>;
}

export interface Variable {
  readonly name: string;
  readonly type: GraphQLInputType;
  readonly isRequired: boolean;
  readonly description: string | undefined;
  readonly defaultValue: unknown;
}

const scalars: Record<string, JsonSchema> = {
  ID: { type: 'string' },
  String: { type: 'string' },
  Int: { type: 'integer' },
  Float: { type: 'number' },
  Boolean: { type: 'boolean' },
};

/** A custom scalar can be any JSON, whatever it is called. So it is guessed from its name only where no value is refused for not fitting. */
export function leafSchema(type: GraphQLLeafType, { mayGuess }: { readonly mayGuess: boolean }): JsonSchema {
  const format = mayGuess && usualFormats.get(type.name)?.format;
  if (format && !isEnumType(type)) return { type: 'string', format };
  if (isEnumType(type)) return { type: 'string', enum: type.getValues().map(({ name }) => name) };
  return Object.hasOwn(scalars, type.name)
    ? { ...scalars[type.name] }
    : { title: type.name, description: type.description ?? undefined };
}

export function orNull(schema: JsonSchema): JsonSchema {
  if (schema.$ref || schema.anyOf) return { anyOf: [schema, { type: 'null' }] };
  if (!schema.type) return schema;
  return {
    ...schema,
    type: [schema.type, 'null'],
    ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }),
  };
}

/** An operation's variables. One with no description has that of the argument or input field that it is given to. */
export function variablesOf(schema: GraphQLSchema, { definition, document }: NamedOperation): Variable[] {
  const types = new TypeInfo(schema);
  const described = new Map<string, string | null | undefined>();
  visit(
    document,
    visitWithTypeInfo(types, {
      Argument: ({ value }) =>
        void (
          value.kind === Kind.VARIABLE && described.set(value.name.value, types.getArgument()?.description)
        ),
      ObjectField({ name, value }): void {
        const parent = getNamedType(types.getParentInputType());
        if (value.kind === Kind.VARIABLE && isInputObjectType(parent))
          described.set(value.name.value, parent.getFields()[name.value]?.description);
      },
    }),
  );
  return (definition.variableDefinitions ?? []).flatMap(
    ({ variable, defaultValue, description, type: node }) => {
      const [name, type] = [variable.name.value, typeFromAST(schema, node)];
      if (!isInputType(type)) return [];
      return {
        name,
        type,
        isRequired: isNonNullType(type) && !defaultValue,
        description: description?.value ?? described.get(name) ?? undefined,
        defaultValue: defaultValue && valueFromASTUntyped(defaultValue),
      };
    },
  );
}

/** For a value that is not null. */
export function valueSchema(type: GraphQLInputType, definitions: Definitions): JsonSchema {
  if (isNonNullType(type)) return valueSchema(type.ofType, definitions);
  if (isListType(type)) return { type: 'array', items: memberSchema({ type: type.ofType }, definitions) };
  if (!isInputObjectType(type)) return leafSchema(type, { mayGuess: true });
  if (!definitions.schemas.has(type.name)) {
    // First, since it may contain itself.
    definitions.schemas.set(type.name, {});
    const fields = Object.values(type.getFields()).map((field) => ({
      ...field,
      description: field.description ?? undefined,
      isRequired: isRequiredInputField(field),
    }));
    const oneOf = type.isOneOf && { minProperties: 1, maxProperties: 1 };
    definitions.schemas.set(type.name, {
      description: type.description ?? undefined,
      ...objectSchema(fields, definitions),
      ...oneOf,
    });
  }
  return { $ref: definitions.prefix + type.name };
}

function memberSchema(
  { type, description, defaultValue }: Pick<Variable, 'type'> & Partial<Variable>,
  definitions: Definitions,
): JsonSchema {
  const schema = valueSchema(type, definitions);
  return {
    ...(isNonNullType(type) ? schema : orNull(schema)),
    ...(description && { description }),
    default: jsonDefault(type, defaultValue),
  };
}

export function objectSchema(members: readonly Variable[], definitions: Definitions): JsonSchema {
  return {
    type: 'object',
    properties: Object.fromEntries(members.map((member) => [member.name, memberSchema(member, definitions)])),
    required: members.filter(({ isRequired }) => isRequired).map(({ name }) => name),
    additionalProperties: false,
  };
}
