import {
  getArgumentValues,
  isInterfaceType,
  isObjectType,
  isEnumType,
  type ConstDirectiveNode,
  type GraphQLSchema,
} from 'graphql';

interface Share {
  readonly subgraph: string;
  readonly fields: readonly string[];
}

export interface Entity {
  readonly name: string;
  readonly owner: Share;
  readonly extensions: readonly Share[];
}

type Node = { readonly directives?: readonly ConstDirectiveNode[] | undefined } | null | undefined;

/** Who gives which fields of each entity. Federation names no owner, so that is the subgraph that gives the most. */
export function entityMap(supergraph: GraphQLSchema): Entity[] {
  function applied(node: Node, name: string): Record<string, unknown>[] {
    const directive = supergraph.getDirective(name);
    return directive
      ? (node?.directives ?? [])
          .filter((each) => each.name.value === name)
          .map((each) => getArgumentValues(directive, each))
      : [];
  }
  const graphs = supergraph.getType('join__Graph');
  const nameOf = (graph: unknown): string =>
    String(
      applied(isEnumType(graphs) ? graphs.getValue(String(graph))?.astNode : undefined, 'join__graph')[0]
        ?.name,
    );

  return Object.values(supergraph.getTypeMap()).flatMap((type) => {
    if (!isObjectType(type) && !isInterfaceType(type)) return [];
    const keyed = applied(type.astNode, 'join__type').filter(({ key }) => key);
    const keyFields = new Set(keyed.flatMap(({ key }) => String(key).split(/\W+/)));
    const shares = Array.from(new Set(keyed.map(({ graph }) => graph)), (graph) => ({
      subgraph: nameOf(graph),
      fields: Object.values(type.getFields())
        .filter(({ name, astNode }) => {
          const joins = applied(astNode, 'join__field');
          return (
            !keyFields.has(name) &&
            (joins.length === 0 || joins.some((join) => join.graph === graph && !join.external))
          );
        })
        .map(({ name }) => name),
    }));
    const [owner, ...others] = shares.toSorted((a, b) => b.fields.length - a.fields.length);
    return owner
      ? [{ name: type.name, owner, extensions: others.filter(({ fields }) => fields.length > 0) }]
      : [];
  });
}
