import {
  getDirectiveValues,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  Kind,
  type FieldNode,
  type GraphQLResolveInfo,
  type SelectionSetNode,
} from 'graphql';

type Info = Pick<GraphQLResolveInfo, 'fieldNodes' | 'fragments' | 'variableValues'>;

function fieldsUnder(parents: readonly FieldNode[], { fragments, variableValues }: Info): FieldNode[] {
  const fields: FieldNode[] = [];
  const entered = new Set<SelectionSetNode>();
  function collect(set: SelectionSetNode | undefined): void {
    if (!set || entered.has(set)) return;
    entered.add(set);
    for (const node of set.selections) {
      if (getDirectiveValues(GraphQLSkipDirective, node, variableValues)?.if === true) continue;
      if (getDirectiveValues(GraphQLIncludeDirective, node, variableValues)?.if === false) continue;
      if (node.kind === Kind.FIELD) fields.push(node);
      else collect((node.kind === Kind.FRAGMENT_SPREAD ? fragments[node.name.value] : node)?.selectionSet);
    }
  }
  for (const { selectionSet } of parents) collect(selectionSet);
  return fields;
}

/** Both executors make a field's list of nodes anew when a condition's value differs. */
const answers = new WeakMap<readonly FieldNode[], Map<string, boolean>>();

/** Whether the client selected any of the paths, such as `nodes.content`, under the field being resolved, by any alias or fragment. */
export function selects(info: Info, ...paths: readonly string[]): boolean {
  const known = answers.get(info.fieldNodes) ?? new Map<string, boolean>();
  if (known.size === 0) answers.set(info.fieldNodes, known);
  return paths.some((path) => {
    let answer = known.get(path);
    if (answer === undefined) {
      let fields = info.fieldNodes;
      for (const step of path.split('.'))
        fields = fieldsUnder(fields, info).filter(({ name }) => name.value === step);
      known.set(path, (answer = fields.length > 0));
    }
    return answer;
  });
}
