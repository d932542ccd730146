import {
  getNamedType,
  isEnumType,
  Kind,
  type GraphQLEnumType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import type { ValidOperation } from '../planning/valid-operation.ts';

/** A place in a result that has an enum's value, or leads to one. */
export interface EnumPlace {
  readonly key: string;
  readonly type?: GraphQLEnumType;
  readonly inner: readonly EnumPlace[];
}

export function enumPlaces(schema: GraphQLSchema, { definition, fragments }: ValidOperation): EnumPlace[] {
  const ofFragment = new Map<string, EnumPlace[]>();

  function placesIn(
    set: SelectionSetNode | undefined,
    parent: GraphQLNamedType | null | undefined,
  ): EnumPlace[] {
    const places = (set?.selections ?? []).flatMap((node): EnumPlace[] => {
      if (node.kind === Kind.INLINE_FRAGMENT)
        return placesIn(
          node.selectionSet,
          node.typeCondition ? schema.getType(node.typeCondition.name.value) : parent,
        );
      if (node.kind === Kind.FRAGMENT_SPREAD) {
        const name = node.name.value;
        const fragment = fragments.get(name);
        if (!ofFragment.has(name))
          ofFragment.set(
            name,
            placesIn(fragment?.selectionSet, schema.getType(fragment?.typeCondition.name.value ?? '')),
          );
        return ofFragment.get(name) ?? [];
      }
      const type = getNamedType(
        parent && 'getInterfaces' in parent ? parent.getFields()[node.name.value]?.type : undefined,
      );
      const key = (node.alias ?? node.name).value;
      if (isEnumType(type)) return [{ key, type, inner: [] }];
      const inner = type ? placesIn(node.selectionSet, type) : [];
      return inner.length > 0 ? [{ key, inner }] : [];
    });
    return [...new Set(places)];
  }
  return placesIn(definition.selectionSet, schema.getRootType(definition.operation));
}

/** Adds the enum values that a result has. */
export function addReturned(places: readonly EnumPlace[], data: unknown, found: Set<string>): void {
  if (Array.isArray(data)) return data.forEach((item) => addReturned(places, item, found));
  if (typeof data !== 'object' || data === null) return undefined;
  for (const { key, type, inner } of places) {
    const value: unknown = Reflect.get(data, key);
    if (!type) addReturned(inner, value, found);
    else
      for (const each of [value].flat(9))
        if (typeof each === 'string' && type.getValue(each)) found.add(`${type.name}.${each}`);
  }
  return undefined;
}

/** Every value that could be returned. */
export function possibleValues(places: readonly EnumPlace[]): string[] {
  const reached = new Set(places);
  for (const { inner } of reached) for (const place of inner) reached.add(place);
  const types = new Set([...reached].flatMap(({ type }) => type ?? []));
  return [...types].flatMap((type) => type.getValues().map(({ name }) => `${type.name}.${name}`));
}
