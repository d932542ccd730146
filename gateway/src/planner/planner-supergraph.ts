import { joinIdentity, Supergraph } from '@apollo/federation-internals';
import {
  Kind,
  parse,
  print,
  visit,
  type ConstDirectiveNode,
  type InterfaceTypeDefinitionNode,
  type InterfaceTypeExtensionNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
  type StringValueNode,
} from 'graphql';
import { nameNode } from '../planning/nodes.ts';
import { originalName, twinName } from '../planning/twins.ts';
import { directiveName, fieldsOf, parseFieldSet } from './joins.ts';
import type { ReadSupergraph } from './read-supergraph.ts';

type TypeNode =
  | ObjectTypeDefinitionNode
  | ObjectTypeExtensionNode
  | InterfaceTypeDefinitionNode
  | InterfaceTypeExtensionNode;

const isUnresolvable = (directive: ConstDirectiveNode): boolean =>
  directive.arguments?.some(
    ({ name, value }) => name.value === 'resolvable' && value.kind === Kind.BOOLEAN && !value.value,
  ) === true;

/**
 * The supergraph with two changes, without which Apollo's planner gives wrong answers:
 * - It merges a required field with any other of its name, whatever their arguments. So each required field
 *   that takes arguments gets a twin of its own name, which `restoreTwins` takes out of the plan again.
 * - To come back to a subgraph it takes a type's first key, even one that is not resolvable. So those go last.
 */
export function supergraphForPlanner({ sdl, federated }: ReadSupergraph): Supergraph {
  // Most supergraphs have neither, and need not be read again.
  if (!/\b(requires|selection)\s*:|\bresolvable\s*:\s*false/.test(sdl)) return federated;
  const joinField = directiveName(federated.schema, joinIdentity, 'field');
  const withArguments = new Set(
    fieldsOf(federated.schema).flatMap((field) => (field.hasArguments() ? field.name : [])),
  );
  const twins = new Map<string, string>();
  let isChanged = false;

  function askTwins(text: StringValueNode): StringValueNode {
    const set = parseFieldSet(text.value);
    const changed = visit(set, {
      Field: {
        leave(node) {
          if (!withArguments.has(node.name.value)) return undefined;
          const call = print({ ...node, selectionSet: undefined });
          const twin = twins.get(call) ?? twinName(node.name.value, twins.size);
          twins.set(call, twin);
          return { ...node, name: nameNode(twin) };
        },
      },
    });
    if (changed === set) return text;
    const value = text.value.trimStart().startsWith('{')
      ? print(changed)
      : changed.selections.map(print).join(' ');
    return { kind: Kind.STRING, value };
  }

  function mendType(node: TypeNode): TypeNode {
    const { fields = [], directives = [] } = node;
    const added = [...twins.values()].flatMap((twin) =>
      fields
        .filter(({ name }) => name.value === originalName(twin))
        .map((field) => ({ ...field, name: nameNode(twin) })),
    );
    const sorted = directives.toSorted((a, b) => Number(isUnresolvable(a)) - Number(isUnresolvable(b)));
    isChanged ||= added.length > 0 || sorted.some((directive, index) => directive !== directives[index]);
    return { ...node, fields: [...fields, ...added], directives: sorted };
  }

  const asking = visit(parse(sdl, { noLocation: true }), {
    Directive: ({ name }) => (name.value === joinField ? undefined : false),
    StringValue(text, _, parent) {
      const argument = parent && 'name' in parent ? parent.name?.value : undefined;
      return argument === 'requires' || argument === 'selection' ? askTwins(text) : undefined;
    },
  });
  const mended = visit(asking, {
    ObjectTypeDefinition: { leave: mendType },
    ObjectTypeExtension: { leave: mendType },
    InterfaceTypeDefinition: { leave: mendType },
    InterfaceTypeExtension: { leave: mendType },
  });
  return isChanged
    ? Supergraph.build(mended, { supportedFeatures: null, validateSupergraph: false })
    : federated;
}
