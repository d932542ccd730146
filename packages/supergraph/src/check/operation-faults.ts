import { ApiError } from '@orrery/runtime';
import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  typeFromAST,
  type FieldNode,
  type GraphQLType,
  Kind,
  parse,
  separateOperations,
  TypeInfo,
  validate,
  valueFromASTUntyped,
  visit,
  visitWithTypeInfo,
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { fragmentsOf } from '../fragments.ts';
import type { KnownOperation } from '../in-use.ts';
import type { CostHints } from '../limits/cost-hints.ts';
import { checkCost, maximumsIn, refusalFor, type Limits, type Maximums } from '../limits/index.ts';

/** One operation, with its fragments, ready to be tried. */
export interface Trial {
  readonly document: DocumentNode;
  readonly definition: OperationDefinitionNode;
  /** Undefined if no request of it was recorded. */
  readonly variables: Readonly<Record<string, unknown>> | undefined;
}

export interface Fault {
  readonly message: string;
  /** Undefined for a limit, which the whole operation is past. */
  readonly nodes?: readonly ASTNode[] | undefined;
}

const noMaximums = maximumsIn({ ORRERY_LIMITS: 'off' });

/** A request's own limit on values is far below the largest step. */
function repeated<Item>(items: readonly Item[], length = 0): readonly Item[] {
  const times = Math.ceil(Math.min(length, 100_000) / items.length);
  return times > 1 && items.length > 0
    ? Array.from({ length: times }, () => items)
        .flat()
        .slice(0, length)
    : items;
}

function withSizes(value: unknown, path: string, sizes: Readonly<Record<string, number>>): unknown {
  if (typeof value === 'number') return Object.hasOwn(sizes, path) ? sizes[path] : value;
  if (Array.isArray(value)) return repeated(value, sizes[path]);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      withSizes(inner, path ? `${path}.${key}` : key, sizes),
    ]),
  );
}

/** Each operation in a text, with its recorded page sizes put back. None for a text that cannot be read. */
export function trialsOf({ text, variables, sizes = {} }: KnownOperation): Trial[] {
  let place = 0;
  try {
    const whole = visit(parse(text), {
      ListValue: { leave: (node) => ({ ...node, values: repeated(node.values, sizes[place++]) }) },
      IntValue: { leave: (node) => ({ ...node, value: String(sizes[place++] ?? node.value) }) },
    });
    return Object.values(separateOperations(whole)).flatMap((document) =>
      document.definitions
        .filter((node) => node.kind === Kind.OPERATION_DEFINITION)
        .map((definition) => ({
          document,
          definition,
          variables: variables && Object(withSizes(variables, '', sizes)),
        })),
    );
  } catch {
    return [];
  }
}

/** A variable with a default is valid where null is not, and fails there only once a client gives null. */
function nullFaults(schema: GraphQLSchema, { document, variables }: Trial): Fault[] {
  const [types, faults]: [TypeInfo, Fault[]] = [new TypeInfo(schema), []];
  if (!Object.values(variables ?? {}).includes(null)) return faults;
  visit(
    document,
    visitWithTypeInfo(types, {
      VariableDefinition: () => false,
      Variable(node): void {
        if (variables?.[node.name.value] === null && isNonNullType(types.getInputType()))
          faults.push({ message: `Variable "$${node.name.value}" is given as null.`, nodes: [node] });
      },
    }),
  );
  return faults;
}

function costFaults(
  schema: GraphQLSchema,
  hints: CostHints,
  { document, definition, variables }: Trial,
  max: Partial<Maximums>,
): Fault[] {
  const defaults = (definition.variableDefinitions ?? []).flatMap(({ variable, defaultValue }) =>
    defaultValue ? [[variable.name.value, valueFromASTUntyped(defaultValue)]] : [],
  );
  const limits: Limits = {
    max: { ...noMaximums, ...max },
    onBreach(breach): never {
      throw refusalFor({ ...breach, refusal: undefined });
    },
  };
  const given = { variables: variables ?? Object.fromEntries(defaults), lacksVariables: !variables };
  try {
    checkCost(definition, { schema, hints, fragments: fragmentsOf(document), ...given }, limits);
    return [];
  } catch (error) {
    if (error instanceof ApiError) return [{ message: error.message }];
    throw error;
  }
}

/** Why a gateway with these limits would refuse an operation. With none, why a subgraph would. */
export function faultsOf(
  trial: Trial,
  schema: GraphQLSchema,
  gateway?: { readonly hints: CostHints; readonly limits: Partial<Maximums> },
): Fault[] {
  const { document, definition } = trial;
  if (!schema.getRootType(definition.operation))
    return [{ message: `There are no ${definition.operation}s.`, nodes: definition.selectionSet.selections }];
  const invalid = [...validate(schema, document, undefined, { maxErrors: 20 }), ...nullFaults(schema, trial)];
  return invalid.length > 0 || !gateway ? invalid : costFaults(schema, gateway.hints, trial, gateway.limits);
}

/** The coordinates of a schema that these nodes of a document stand for. */
export function coordinatesAt(
  schema: GraphQLSchema,
  document: DocumentNode,
  nodes: readonly ASTNode[],
): string[] {
  const [types, found] = [new TypeInfo(schema), new Set<string>()];
  const around: string[] = [];
  const coordinateOf = (node: ASTNode): string | undefined => {
    if (node.kind === Kind.FIELD) return `${types.getParentType()?.name}.${node.name.value}`;
    if (node.kind === Kind.ARGUMENT) return `${around.at(-1)}.${node.name.value}`;
    if (node.kind === Kind.DIRECTIVE) return `@${node.name.value}`;
    if (node.kind === Kind.OBJECT_FIELD)
      return `${getNamedType(types.getParentInputType())?.name}.${node.name.value}`;
    if (node.kind === Kind.ENUM) return `${getNamedType(types.getInputType())?.name}.${node.value}`;
    if (node.kind === Kind.NAMED_TYPE) return node.name.value;
    if (node.kind === Kind.INLINE_FRAGMENT) return node.typeCondition?.name.value;
    if (node.kind === Kind.FRAGMENT_SPREAD)
      return fragmentsOf(document).get(node.name.value)?.typeCondition.name.value;
    return node.kind === Kind.OBJECT ? getNamedType(types.getInputType())?.name : undefined;
  };
  visit(
    document,
    visitWithTypeInfo(types, {
      enter(node): void {
        const coordinate = coordinateOf(node) ?? around.at(-1) ?? '';
        around.push(coordinate);
        if (coordinate && nodes.includes(node)) found.add(coordinate);
      },
      leave: () => void around.pop(),
    }),
  );
  return [...found];
}

/** Whether whoever reads values of the first type can read those of the second. */
function isReadableAs(was: GraphQLType, is: GraphQLType): boolean {
  if (isNonNullType(is)) return isReadableAs(getNullableType(was), is.ofType);
  return isListType(was) && isListType(is) ? isReadableAs(was.ofType, is.ofType) : String(was) === String(is);
}

/** The selected fields whose type has changed. No change of the API stands for those that only services see. */
export function retypedFields({ document }: Trial, before: GraphQLSchema, after: GraphQLSchema): Fault[] {
  const typesIn = (schema: GraphQLSchema): Map<FieldNode, GraphQLType | null | undefined> => {
    const [info, types] = [new TypeInfo(schema), new Map<FieldNode, GraphQLType | null | undefined>()];
    visit(document, visitWithTypeInfo(info, { Field: (node) => void types.set(node, info.getType()) }));
    return types;
  };
  const now = typesIn(after);
  return [...typesIn(before)].flatMap(([node, was]) => {
    const is = now.get(node);
    return was && is && !isReadableAs(was, is)
      ? { message: `Field "${node.name.value}" is ${String(is)}, and was ${String(was)}.`, nodes: [node] }
      : [];
  });
}

/** Every input field and enum value that an operation's variables could have. */
export function possibleInputs(schema: GraphQLSchema, { definition }: Trial): string[] {
  const reached = new Set(
    definition.variableDefinitions?.map(({ type }) => getNamedType(typeFromAST(schema, type))),
  );
  const found: string[] = [];
  for (const type of reached) {
    if (isEnumType(type))
      found.push(type.name, ...type.getValues().map(({ name }) => `${type.name}.${name}`));
    for (const field of isInputObjectType(type) ? Object.values(type.getFields()) : []) {
      found.push(String(type), `${String(type)}.${field.name}`);
      reached.add(getNamedType(field.type));
    }
  }
  return found;
}
