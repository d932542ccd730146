import { baseType, isCompositeType, type Schema, type Subgraphs } from '@apollo/federation-internals';
import type { FetchNode } from '@apollo/query-planner';
import {
  getOperationAST,
  Kind,
  parse,
  print,
  stripIgnoredCharacters,
  type FragmentDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { nameNode, setOf } from '../planning/nodes.ts';

/** A shorter call is left as the planner wrote it. */
const longCall = 4096;

/** The selections of a field, wherever they recur with the same type. */
interface Shared {
  readonly name: string;
  readonly type: string;
  uses: number;
}

function typeOfField(schema: Schema, parent: string, name: string): string {
  const type = schema.type(parent);
  const field = type && isCompositeType(type) ? type.field(name) : undefined;
  return field?.type ? baseType(field.type).name : '';
}

/**
 * Writes a long call's repeated selections as named fragments. A field that is asked by type has the same selections
 * under each, and validation compares every two of them: in full, and on a large interface until the subgraph gives up.
 */
export function shareSelections(subgraphs: Subgraphs, fetch: FetchNode): FetchNode {
  // A call with contexts is rewritten as it runs.
  const schema =
    fetch.operation.length > longCall &&
    !fetch.contextRewrites?.length &&
    subgraphs.get(fetch.serviceName)?.schema;
  const operation = schema && getOperationAST(parse(fetch.operation, { noLocation: true }));
  if (!schema || !operation) return fetch;

  const byText = new Map<string, Shared>();
  const bySet = new Map<SelectionSetNode, Shared>();

  /** Gives a text that is the same for equal selections. */
  const count = (set: SelectionSetNode, parent: string): string =>
    set.selections
      .map((node) => {
        if (node.kind === Kind.FRAGMENT_SPREAD || !node.selectionSet) return print(node);
        const head = print({ ...node, selectionSet: setOf([]) });
        if (node.kind === Kind.INLINE_FRAGMENT)
          return `${head}{${count(node.selectionSet, node.typeCondition?.name.value ?? parent)}}`;
        const type = typeOfField(schema, parent, node.name.value);
        const text = `${type}{${count(node.selectionSet, type)}}`;
        const shared = byText.get(text) ?? { name: `f${byText.size}`, type, uses: 0 };
        byText.set(text, shared);
        bySet.set(node.selectionSet, shared);
        shared.uses++;
        return `${head}{${shared.name}}`;
      })
      .join(' ');
  count(operation.selectionSet, schema.schemaDefinition.rootType(operation.operation)?.name ?? '');

  const fragments = new Map<string, FragmentDefinitionNode>();
  const within = ({ selections }: SelectionSetNode): SelectionSetNode =>
    setOf(
      selections.map((node) =>
        node.kind === Kind.FRAGMENT_SPREAD || !node.selectionSet
          ? node
          : { ...node, selectionSet: write(node.selectionSet) },
      ),
    );

  function write(set: SelectionSetNode): SelectionSetNode {
    const { name = '', type = '', uses = 0 } = bySet.get(set) ?? {};
    if (uses < 3 || type === '') return within(set);
    if (!fragments.has(name)) {
      const typeCondition = { kind: Kind.NAMED_TYPE, name: nameNode(type) } as const;
      fragments.set(name, {
        kind: Kind.FRAGMENT_DEFINITION,
        name: nameNode(name),
        typeCondition,
        selectionSet: within(set),
      });
    }
    return setOf([{ kind: Kind.FRAGMENT_SPREAD, name: nameNode(name) }]);
  }

  const definitions = [{ ...operation, selectionSet: write(operation.selectionSet) }, ...fragments.values()];
  return { ...fetch, operation: stripIgnoredCharacters(print({ kind: Kind.DOCUMENT, definitions })) };
}
