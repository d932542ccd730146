import {
  baseType,
  isCompositeType,
  joinIdentity,
  type CompositeType,
  type Schema,
} from '@apollo/federation-internals';
import { Kind, parse, type SelectionSetNode } from 'graphql';
import { usesOf } from './federation-facts.ts';

/** The coordinates of all the fields in a `@key` or a `@requires`. */
function fieldsIn(schema: Schema, type: CompositeType, set: SelectionSetNode | undefined): string[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FRAGMENT_SPREAD) return [];
    const field = node.kind === Kind.FIELD ? type.field(node.name.value) : undefined;
    const inner =
      node.kind === Kind.FIELD
        ? field?.type && baseType(field.type)
        : schema.type(node.typeCondition?.name.value ?? type.name);
    return [
      ...(field ? [field.coordinate] : []),
      ...(inner && isCompositeType(inner) ? fieldsIn(schema, inner, node.selectionSet) : []),
    ];
  });
}

/**
 * Gives a coordinate, with all whose use has the gateway fetch it: an interface's implementations, the fields that
 * require it, and the entity whose key has it.
 */
export function indirectUses(schema: Schema): (coordinate: string) => string[] {
  const links: { fetched: string; used: string }[] = [];
  for (const type of [...schema.objectTypes(), ...schema.interfaceTypes()]) {
    const link = (used: string, fields: unknown): void => {
      const [definition] = typeof fields === 'string' ? parse(`{${fields}\n}`).definitions : [];
      if (definition?.kind !== Kind.OPERATION_DEFINITION) return;
      for (const fetched of fieldsIn(schema, type, definition.selectionSet)) links.push({ fetched, used });
    };
    for (const { key } of usesOf(schema, type, joinIdentity, 'type')) link(type.name, key);
    for (const field of type.fields())
      for (const { requires } of usesOf(schema, field, joinIdentity, 'field'))
        link(field.coordinate, requires);
    for (const each of type.interfaces()) {
      links.push({ fetched: each.name, used: type.name });
      for (const { name, coordinate } of each.fields())
        links.push({ fetched: coordinate, used: `${type.name}.${name}` });
    }
  }
  const byFetched = Map.groupBy(links, ({ fetched }) => fetched);
  return (coordinate) => {
    const found = new Set([coordinate]);
    for (const each of found) for (const { used } of byFetched.get(each) ?? []) found.add(used);
    return [...found];
  };
}
