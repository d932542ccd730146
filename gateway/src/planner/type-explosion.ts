import {
  baseType,
  FieldDefinition,
  isCompositeType,
  isInterfaceType,
  isObjectType,
  possibleRuntimeTypes,
  type NamedType,
  type Subgraph,
} from '@apollo/federation-internals';
import { Kind, type FieldNode, type SelectionSetNode } from 'graphql';
import type { Subtypes } from '../supergraph/facts.ts';
import type { Field } from './joins.ts';

/*
 * Where a subgraph cannot answer for an interface as a whole, Apollo's planner "explodes" it: it follows all the
 * implementations together, and builds the Cartesian product of their options. Asked for each type by itself, it makes
 * the same calls, and its work only adds up.
 */

/** The subgraphs that an object can have come from. */
export type Sources = readonly Subgraph[];

export interface Explosions {
  /** For the value of a field of an object from these sources. */
  sourcesAfter(sources: Sources, type: string, field: string): Sources;
  /** Whether one of the sources knows this object type, or has an `@interfaceObject` that stands for it. */
  canGive(sources: Sources, abstract: string, type: string): boolean;
  /** For a field of an interface. */
  atField(sources: Sources, type: string, field: FieldNode): boolean;
  /** For a fragment on one abstract type inside another. */
  atFragment(sources: Sources, parent: string, type: string): boolean;
}

const fieldOf = (type: NamedType | undefined, name: string): Field | undefined =>
  type && (isObjectType(type) || isInterfaceType(type)) ? type.field(name) : undefined;

const hasSelection = (field: Field | undefined): boolean =>
  !!field?.type && isCompositeType(baseType(field.type));

/**
 * The planner also explodes a field that a subgraph does answer as a whole, if it is `@shareable` in an entity, in case
 * the whole leads nowhere. It reads `@shareable` for nothing else. Without it, that case has to be asked by type: `isStranded` finds
 * the usual kind, and for any other the planner fails and is asked again.
 */
export function hideShareable(subgraphs: Sources): void {
  for (const subgraph of subgraphs) {
    const uses = [...subgraph.metadata().shareableDirective().applications()];
    for (const use of uses)
      if (use.parent instanceof FieldDefinition && hasSelection(use.parent)) use.remove();
    subgraph.schema.assumeValid();
  }
}

/** Whether a field's selections ask a type that has no key, and so cannot be fetched elsewhere, for what this subgraph lacks. */
function isStranded(subgraph: Subgraph, parent: string, node: FieldNode): boolean {
  const { schema } = subgraph;
  const own = fieldOf(schema.type(parent), node.name.value);
  if (!own?.type) return true;
  const type = baseType(own.type);
  if (
    !isObjectType(type) ||
    type.isRootType() ||
    type.hasAppliedDirective(subgraph.metadata().keyDirective().name)
  )
    return false;
  const lacks = (set: SelectionSetNode | undefined): boolean =>
    (set?.selections ?? []).some((inner) =>
      inner.kind === Kind.FIELD
        ? isStranded(subgraph, type.name, inner)
        : inner.kind === Kind.INLINE_FRAGMENT && lacks(inner.selectionSet),
    );
  return lacks(node.selectionSet);
}

function memoized<Result>(
  compute: (subgraph: Subgraph, type: string, other: string) => Result,
): typeof compute {
  const known = new Map<string, Result>();
  return (subgraph, type, other) => {
    const key = `${type} ${other} ${subgraph.name}`;
    const result = known.get(key) ?? compute(subgraph, type, other);
    known.set(key, result);
    return result;
  };
}

/** With `isThorough`, every field of an interface that has a selection counts as exploding. */
export function findExplosions(subgraphs: Sources, subtypes: Subtypes, isThorough: boolean): Explosions {
  const membersIn = memoized(({ schema }, name): ReadonlySet<string> => {
    const type = schema.type(name);
    // An `@interfaceObject` stands for them all.
    if (type && isObjectType(type)) return new Set(subtypes.get(name));
    return new Set(type && isCompositeType(type) ? possibleRuntimeTypes(type).map((each) => each.name) : []);
  });

  const isDirect = memoized((subgraph, type, name): boolean => {
    const { schema } = subgraph;
    const metadata = subgraph.metadata();
    const field = fieldOf(schema.type(type), name);
    if (!field || (isThorough && hasSelection(field))) return false;
    return (subtypes.get(type) ?? []).every((member) => {
      const local = schema.type(member);
      if (!local || !isObjectType(local)) return true;
      const own = local.field(name);
      return (
        !!own &&
        !metadata.isFieldExternal(own) &&
        ![metadata.requiresDirective().name, metadata.providesDirective().name].some((each) =>
          own.hasAppliedDirective(each),
        )
      );
    });
  });

  const canCast = memoized((subgraph, parent, type): boolean => {
    const [from, to] = [subgraph.schema.type(parent), subgraph.schema.type(type)];
    if (!from || isObjectType(from) || !to || !isInterfaceType(to)) return false;
    const both = membersIn(subgraph, parent, '').intersection(new Set(subtypes.get(type)));
    return both.size > 1 && both.isSubsetOf(membersIn(subgraph, type, ''));
  });

  const above = (type: string): string[] =>
    Array.from(subtypes).flatMap(([name, members]) => (members.includes(type) ? name : []));
  const sources = new Map<string, Sources>();

  function sourcesOf(type: string, field: string): Sources {
    const key = `${type}.${field}`;
    let found = sources.get(key);
    if (!found) {
      const [objects, interfaces] = [[type, ...(subtypes.get(type) ?? [])], above(type)];
      const isIn = ({ schema }: Subgraph): boolean =>
        objects.some((name) => fieldOf(schema.type(name), field)) ||
        interfaces.some(
          (name) => schema.type(name)?.kind === 'ObjectType' && fieldOf(schema.type(name), field),
        );
      sources.set(key, (found = subgraphs.filter(isIn)));
    }
    return found;
  }

  function sourcesAfter(from: Sources, name: string, field: string): Sources {
    const canLeave = (subgraph: Subgraph): boolean => {
      const type = subgraph.schema.type(name);
      if (!type || (isObjectType(type) && type.isRootType())) return true;
      return type.hasAppliedDirective(subgraph.metadata().keyDirective().name);
    };
    const all = sourcesOf(name, field);
    const staying = from.some(canLeave) ? [] : all.filter((subgraph) => from.includes(subgraph));
    return staying.length > 0 ? staying : all;
  }

  return {
    sourcesAfter,
    canGive: (from, abstract, type) =>
      from.some(
        ({ schema }) => schema.type(type) !== undefined || schema.type(abstract)?.kind === 'ObjectType',
      ),
    atField(from, type, node) {
      const field = node.name.value;
      const isInterfaceObject = ({ schema }: Subgraph): boolean => schema.type(type)?.kind === 'ObjectType';
      // Asking such a field by type would need the interface's owner, only to say which type it is.
      if (sourcesOf(type, field).some(isInterfaceObject)) return false;
      // From an `@interfaceObject` the planner goes on to those that have the interface.
      const places = from.some(isInterfaceObject)
        ? subgraphs.filter(({ schema }) => schema.type(type))
        : from;
      return places.some(
        (subgraph) =>
          !isInterfaceObject(subgraph) &&
          (!isDirect(subgraph, type, field) || isStranded(subgraph, type, node)),
      );
    },
    atFragment: (from, parent, type) => from.some((subgraph) => !canCast(subgraph, parent, type)),
  };
}
