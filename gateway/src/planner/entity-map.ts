import { isEnumType, type Schema } from '@apollo/federation-internals';
import type { GraphQLSchema } from 'graphql';
import type { Entity } from '../supergraph/facts.ts';
import { joinsOf, usesOf, type Field } from './joins.ts';

/** Who gives which fields of each entity. Federation names no owner, so that is the subgraph that gives the most. */
export function entityMap(supergraph: Schema): Entity[] {
  const graphs = supergraph.type('join__Graph');
  const names = new Map<unknown, unknown>(
    (graphs && isEnumType(graphs) ? graphs.values : []).map((value) => [
      value.name,
      usesOf(value, 'join__graph')[0]?.name,
    ]),
  );

  return supergraph.types().flatMap((type) => {
    if (type.kind !== 'ObjectType' && type.kind !== 'InterfaceType') return [];
    const keyed = usesOf(type, 'join__type').filter(({ key }) => key);
    if (keyed.length === 0) return [];
    const keyFields = new Set(keyed.flatMap(({ key }) => String(key).split(/\W+/)));
    const all: readonly Field[] = type.fields();
    const fields = all
      .filter(({ name }) => !keyFields.has(name))
      .map((field) => ({ name: field.name, joins: joinsOf(field) }));
    const shares = Array.from(new Set(keyed.map(({ graph }) => graph)), (graph) => ({
      subgraph: String(names.get(graph)),
      fields: fields
        .filter(
          ({ joins }) => joins.length === 0 || joins.some((join) => join.graph === graph && !join.external),
        )
        .map(({ name }) => name),
    }));
    const [owner, ...others] = shares.toSorted((a, b) => b.fields.length - a.fields.length);
    return owner
      ? [{ name: type.name, owner, extensions: others.filter(({ fields }) => fields.length > 0) }]
      : [];
  });
}

export function onlyVisible(entities: readonly Entity[], api: GraphQLSchema): Entity[] {
  return entities.flatMap(({ name, owner, extensions }) => {
    const type = api.getType(name);
    if (!type || !('getFields' in type)) return [];
    const shown = (share: Entity['owner']): Entity['owner'] => ({
      ...share,
      fields: share.fields.filter((field) => field in type.getFields()),
    });
    return {
      name,
      owner: shown(owner),
      extensions: extensions.map(shown).filter(({ fields }) => fields.length > 0),
    };
  });
}
