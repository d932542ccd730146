import { isInterfaceType, isObjectType, type Subgraph } from '@apollo/federation-internals';
import type { FieldNode } from 'graphql';

/**
 * By name, the fields of a representation that are there only for a `@requires`, with the call's fields that require
 * each. A name counts at any depth of a field set, which can only make a field needed more often.
 */
export function requiredInputs(
  subgraph: Subgraph,
  fields: readonly [FieldNode, string][],
): Map<string, FieldNode[]> {
  const metadata = subgraph.metadata();
  const namesIn = (uses: readonly { arguments(): { fields: unknown } }[] = []): string[] =>
    uses.flatMap((use) => String(use.arguments().fields).match(/\w+/g) ?? []);
  const keys = new Set(['__typename']);
  const inputs = new Map<string, FieldNode[]>();
  for (const [node, typeName] of fields) {
    const type = subgraph.schema.type(typeName);
    // An interface's implementations can each require something else.
    if (type && isInterfaceType(type)) return new Map();
    if (!type || !isObjectType(type)) continue;
    for (const name of namesIn(type.appliedDirectivesOf(metadata.keyDirective()))) keys.add(name);
    for (const name of namesIn(
      type.field(node.name.value)?.appliedDirectivesOf(metadata.requiresDirective()),
    ))
      inputs.set(name, [...(inputs.get(name) ?? []), node]);
  }
  for (const key of keys) inputs.delete(key);
  return inputs;
}
