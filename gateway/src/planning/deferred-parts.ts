import {
  Kind,
  OperationTypeNode,
  type FieldNode,
  type OperationDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  type ValueNode,
} from 'graphql';
import { deferIdOf, type Inlined } from './inline-fragments.ts';
import { nameNode, setOf, typename } from './nodes.ts';

/** What one payload of a response holds. */
export interface ResponsePart {
  /** Its selections, with a marker in the place of each deferred fragment. */
  readonly definition: OperationDefinitionNode;
  readonly deferred: readonly DeferredPart[];
}

export interface DeferredPart extends ResponsePart {
  /** Its label in the plan. */
  readonly id: string;
  readonly label: ValueNode | undefined;
  /** The fields that lead to it from the part before. */
  readonly way: readonly FieldNode[];
  /** The key under which that part gives the type of each object that this one applies to. */
  readonly marker: string;
}

/** No alias of a client can start so. */
const markerPrefix = '@';

export const isMarker = ({ alias }: FieldNode): boolean => alias?.value.startsWith(markerPrefix) === true;

export function splitIntoParts(
  operation: OperationDefinitionNode,
  { selectionSet, labels }: Inlined,
): ResponsePart {
  function partOf(definition: OperationDefinitionNode): ResponsePart {
    const deferred: DeferredPart[] = [];

    function split(node: SelectionNode, way: readonly FieldNode[]): SelectionNode {
      if (node.kind === Kind.FRAGMENT_SPREAD || !node.selectionSet) return node;
      if (node.kind === Kind.FIELD)
        return { ...node, selectionSet: splitAll(node.selectionSet, [...way, node]) };
      const id = deferIdOf(node);
      if (id === undefined) return { ...node, selectionSet: splitAll(node.selectionSet, way) };
      const marker = markerPrefix + id;
      const own = partOf({
        ...operation,
        operation: OperationTypeNode.QUERY,
        selectionSet: node.selectionSet,
      });
      deferred.push({ ...own, id, label: labels[Number(id)], way, marker });
      return { ...node, selectionSet: setOf([{ ...typename, alias: nameNode(marker) }]) };
    }
    const splitAll = ({ selections }: SelectionSetNode, way: readonly FieldNode[]): SelectionSetNode =>
      setOf(selections.map((node) => split(node, way)));

    return { definition: { ...definition, selectionSet: splitAll(definition.selectionSet, []) }, deferred };
  }

  const whole = { ...operation, selectionSet };
  return labels.length > 0 ? partOf(whole) : { definition: whole, deferred: [] };
}
