import { isDeepStrictEqual } from 'node:util';
import { federation } from '@orrery/testing';
import { craftFields, declare, rows, truthOf, types } from './harbour.ts';
import { keyField } from './layout.ts';

const definitionsOf = (type) => types[type === 'Craft' ? 'Raft' : type];

function fieldSdl(name, field, { role, from, provides }) {
  return [
    declare(name, field),
    role === 'external' ? '@external' : '@shareable',
    from && `@override(from: "${from}")`,
    provides && `@provides(fields: "${provides}")`,
    field.requires && `@requires(fields: "${field.requires}")`,
  ]
    .filter(Boolean)
    .join(' ');
}

function typeSdl(subgraph, type, { keys, fields }) {
  const head = [
    subgraph === 'hub' && ['Ship', 'Raft'].includes(type) ? 'implements Craft' : '',
    type === 'Craft' ? '@interfaceObject' : '',
    ...keys.map((key) => `@key(fields: "${key.fields}", resolvable: ${key.resolvable})`),
  ];
  const body = Object.entries(fields).map(([name, place]) =>
    fieldSdl(name, definitionsOf(type)[name], place),
  );
  return body.length > 0 ? `type ${type} ${head.join(' ')} {\n  ${body.join('\n  ')}\n}` : '';
}

function sdlOf(subgraph, own) {
  const declared = craftFields
    .filter((name) => own.Raft?.fields[name])
    .map((name) => declare(name, types.Raft[name]));
  return [
    federation('@key', '@external', '@requires', '@provides', '@shareable', '@override', '@interfaceObject'),
    'enum Unit { METRE FOOT }',
    own.Ship?.fields.hull && 'type Hull @shareable { yard: String! number: Int! }',
    own.Query.fields.sightings && 'union Sighting = Port | Ship | Raft',
    subgraph === 'hub' && `interface Craft @key(fields: "id") { ${declared.join(' ')} }`,
    ...Object.entries(own).map(([type, place]) => typeSdl(subgraph, type, place)),
  ]
    .filter(Boolean)
    .join('\n');
}

/** A subgraph passes rows on in wrappers, so that it can tell what it was sent from what it looked up. */
function wrap(value, provides) {
  if (Array.isArray(value)) return value.map((item) => wrap(item, provides));
  return value?.type ? { row: value, provides } : value;
}

function lookUp(type, keys) {
  const candidates = type === 'Craft' ? [...rows.Ship, ...rows.Raft] : rows[type];
  return (sent) => {
    const key = keys
      .filter(({ resolvable }) => resolvable)
      .map(({ fields }) => keyField(fields))
      .find((name) => name in sent);
    if (!key) throw new Error(`No resolvable key of ${type} in ${JSON.stringify(sent)}`);
    const value = JSON.parse(JSON.stringify(sent[key], ['yard', 'number']));
    return { row: candidates.find((row) => isDeepStrictEqual(row[key], value)), sent };
  };
}

function resolverOf(name, field, { role, provides }) {
  return (parent, args) => {
    if (role === 'stale' || (role === 'external' && parent.provides !== name))
      throw new Error(`${name} is not this subgraph's to give`);
    return field.compute
      ? field.compute(parent.sent)
      : wrap(truthOf(name, field)(parent?.row, args), provides);
  };
}

function resolversOf(subgraph, own) {
  const resolvers = {};
  for (const [type, { keys, fields }] of Object.entries(own)) {
    const entries = Object.entries(fields).map(([name, place]) => [
      name,
      resolverOf(name, definitionsOf(type)[name], place),
    ]);
    if (entries.length > 0)
      resolvers[type] = {
        ...Object.fromEntries(entries),
        ...(keys.length > 0 && { __resolveReference: lookUp(type, keys) }),
      };
  }
  const byRow = { __resolveType: ({ row }) => row.type };
  if (own.Query.fields.sightings) resolvers.Sighting = byRow;
  if (subgraph === 'hub')
    resolvers.Craft = { ...byRow, __resolveReference: lookUp('Craft', [{ fields: 'id', resolvable: true }]) };
  return resolvers;
}

/** Subgraphs that give only what a layout lets them, and fail at anything else. */
export function split(layout) {
  return Object.fromEntries(
    Object.entries(layout).map(([name, own]) => [name, [sdlOf(name, own), resolversOf(name, own)]]),
  );
}
