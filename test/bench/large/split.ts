import {
  getNamedType,
  isAbstractType,
  isInterfaceType,
  isObjectType,
  isSpecifiedDirective,
  isSpecifiedScalarType,
  Kind,
  parse,
  print,
} from 'graphql';
import { numberFor } from './data.ts';

const link =
  'extend schema @link(url: "https://specs.apollo.dev/federation/v2.9", import: ["@key", "@shareable"])';
const [key, shareable] = parse('type T @key(fields: "id") @shareable').definitions[0].directives;
const forOperations = /^(QUERY|MUTATION|SUBSCRIPTION|FIELD|FRAGMENT_\w+|INLINE_FRAGMENT)$/;

/**
 * Splits a schema over subgraphs by the hash of each name. A type with an `id: ID!` is an entity, and a quarter of its
 * fields go to a second subgraph. A subgraph copies the other types that it needs. With an interface it takes every
 * implementation, and shares their fields of that interface, which is what makes planning hard.
 */
export function split(schema, count) {
  const roots = new Set([schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()]);
  const isEntity = (type) =>
    isObjectType(type) && !roots.has(type) && String(type.getFields().id?.type) === 'ID!';
  const homeOf = (name) => numberFor(name) % count;
  const types = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith('__'));
  const directives = schema
    .getDirectives()
    .filter(
      (each) => !isSpecifiedDirective(each) && each.name !== 'defer' && forOperations.test(each.locations[0]),
    );

  function ownerOf(type, field) {
    const coordinate = `${type.name}.${field.name}`;
    if (roots.has(type)) return homeOf(coordinate);
    return homeOf(numberFor(`${coordinate}?`) % 4 === 0 ? `${type.name} again` : type.name);
  }

  function subgraph(index) {
    /** By type, the names of the fields that this subgraph has. */
    const has = new Map();

    function addField(type, field) {
      addType(type);
      if (has.get(type).has(field.name)) return;
      has.get(type).add(field.name);
      for (const used of [field, ...(field.args ?? [])]) addType(getNamedType(used.type));
    }

    function addType(type) {
      if (has.has(type) || isSpecifiedScalarType(type)) return;
      has.set(type, new Set());
      if (roots.has(type)) return;
      const fields = isEntity(type) ? [type.getFields().id] : Object.values(type.getFields?.() ?? {});
      for (const field of fields) addField(type, field);
      for (const member of isAbstractType(type) ? schema.getPossibleTypes(type) : []) {
        addType(member);
        for (const { name } of fields) addField(member, member.getFields()[name]);
      }
      for (const above of isInterfaceType(type) ? type.getInterfaces() : []) addType(above);
    }

    for (const type of types) {
      if (isAbstractType(type) && homeOf(type.name) === index) addType(type);
      if (roots.has(type) || isEntity(type))
        for (const field of Object.values(type.getFields()))
          if (ownerOf(type, field) === index) addField(type, field);
    }
    for (const { args } of directives) for (const { type } of args) addType(getNamedType(type));

    const definitions = Array.from(has, ([type, names]) => ({
      ...type.astNode,
      fields: type.astNode.fields?.filter(({ name }) => names.has(name.value)),
      interfaces: type.astNode.interfaces?.filter(({ name }) => has.has(schema.getType(name.value))),
      ...(isObjectType(type) && { directives: isEntity(type) ? [key, shareable] : [shareable] }),
    })).filter(({ fields }) => fields?.length !== 0);
    const isQueryEmpty = has.get(schema.getQueryType())?.size === 0;
    return [
      link,
      print({
        kind: Kind.DOCUMENT,
        definitions: [...directives.map(({ astNode }) => astNode), ...definitions],
      }),
      isQueryEmpty ? 'type Query { _unused: Boolean @shareable @federation__inaccessible }' : '',
    ].join('\n');
  }

  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`s${index}`, subgraph(index)]));
}
