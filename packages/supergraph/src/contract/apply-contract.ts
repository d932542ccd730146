import { tagIdentity, type Supergraph } from '@apollo/federation-internals';
import {
  buildASTSchema,
  isTypeDefinitionNode,
  Kind,
  parse,
  print,
  validateSchema,
  type DefinitionNode,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLSchema,
  type NamedTypeNode,
  type NameNode,
} from 'graphql';
import { clientSdlOf } from '../features.ts';
import { describeContract, type Contract } from './contract.ts';
import { visibleIn, type Tags } from './visibility.ts';

export class InvalidContract extends Error {
  constructor(contract: Contract, problems: readonly string[]) {
    const more = problems.length > 10 ? ` There are ${problems.length - 10} more faults.` : '';
    super(`T${describeContract(contract).slice(1)} is invalid: ${problems.slice(0, 10).join(' ')}${more}`);
  }
}

function tagsOf({ schema }: Supergraph): Tags {
  const directive = schema.coreFeatures?.getByIdentity(tagIdentity)?.directiveNameInSchema('tag');
  const tags = new Map<string, string[]>();
  if (!directive) return tags;
  // Apollo's list of all elements leaves out the values of enums.
  for (const element of [
    ...schema.allNamedSchemaElement(),
    ...schema.enumTypes().flatMap(({ values }) => values),
  ]) {
    const uses = element.appliedDirectives.filter(({ name }) => name === directive);
    if (uses.length > 0)
      tags.set(
        element.coordinate,
        uses.map((use) => String(use.arguments().name)),
      );
  }
  return tags;
}

function filtered(node: DefinitionNode, visible: ReadonlySet<string>): DefinitionNode | [] {
  const only = <Node extends { readonly name: NameNode }>(
    nodes: readonly Node[] | undefined,
    coordinateOf: (name: string) => string,
  ): Node[] | undefined => nodes?.filter(({ name }) => visible.has(coordinateOf(name.value)));
  const types = (nodes: readonly NamedTypeNode[] | undefined): NamedTypeNode[] | undefined =>
    only(nodes, String);

  if (node.kind === Kind.SCHEMA_DEFINITION)
    return {
      ...node,
      operationTypes: node.operationTypes.filter(({ type }) => visible.has(type.name.value)),
    };
  if (node.kind === Kind.DIRECTIVE_DEFINITION)
    return { ...node, arguments: only(node.arguments, (name) => `@${node.name.value}(${name}:)`) };
  if (!isTypeDefinitionNode(node)) return node;
  if (!visible.has(node.name.value)) return [];
  const member = (name: string): string => `${node.name.value}.${name}`;
  if (node.kind === Kind.SCALAR_TYPE_DEFINITION) return node;
  if (node.kind === Kind.UNION_TYPE_DEFINITION) return { ...node, types: types(node.types) };
  if (node.kind === Kind.ENUM_TYPE_DEFINITION) return { ...node, values: only(node.values, member) };
  if (node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION) return { ...node, fields: only(node.fields, member) };
  const fields = only(node.fields, member)?.map((field) => ({
    ...field,
    arguments: only(field.arguments, (name) => `${member(field.name.value)}(${name}:)`),
  }));
  return { ...node, interfaces: types(node.interfaces), fields };
}

function lostDefaults(schema: GraphQLSchema): string[] {
  const isLost = ({ astNode, defaultValue }: GraphQLArgument | GraphQLInputField): boolean =>
    !!astNode?.defaultValue && defaultValue === undefined;
  return Object.values(schema.getTypeMap()).flatMap((type) =>
    Object.values<GraphQLField<unknown, unknown> | GraphQLInputField>(
      'getFields' in type ? type.getFields() : {},
    )
      .filter((field) => ('args' in field ? field.args.some(isLost) : isLost(field)))
      .map(({ name }) => `A default in ${type.name}.${name} has a value that is hidden.`),
  );
}

export interface AppliedContract {
  /** What its clients see. */
  readonly sdl: string;
  /** Those of its tags that nothing has. */
  readonly unusedTags: string[];
  /** Of the types that it keeps, as `Type.field`. */
  readonly hiddenFields: Set<string>;
}

/** Throws `InvalidContract`. */
export function applyContract(supergraph: Supergraph, contract: Contract): AppliedContract {
  const [whole, tags] = [parse(clientSdlOf(supergraph), { noLocation: true }), tagsOf(supergraph)];
  const { visible, problems } = visibleIn(buildASTSchema(whole, { assumeValid: true }), tags, contract);
  if (problems.length > 0) throw new InvalidContract(contract, problems);

  const document = { ...whole, definitions: whole.definitions.flatMap((node) => filtered(node, visible)) };
  const schema = buildASTSchema(document, { assumeValidSDL: true });
  const others = [...validateSchema(schema).map(({ message }) => message), ...lostDefaults(schema)];
  if (others.length > 0) throw new InvalidContract(contract, others);
  const fields = whole.definitions.flatMap((node) =>
    isTypeDefinitionNode(node) && 'interfaces' in node && visible.has(node.name.value)
      ? (node.fields ?? []).map(({ name }) => `${node.name.value}.${name.value}`)
      : [],
  );
  const used = new Set([...tags.values()].flat());
  const { includeTags = [], excludeTags = [] } = contract;
  return {
    sdl: print(document),
    hiddenFields: new Set(fields.filter((field) => !visible.has(field))),
    unusedTags: [...includeTags, ...excludeTags].filter((tag) => !used.has(tag)),
  };
}
