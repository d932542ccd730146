import { crc32 } from 'node:zlib';
import { federation } from '@orrery/testing';
import { buildSchema, isAbstractType, isObjectType } from 'graphql';

/* A plain schema with large interfaces inside one another, and its splits. A tool's id starts with its type. */

const toolFields = { name: 'String', rating: 'Rating', partner: 'Tool', maker: 'Maker', price: 'Int' };
const rootFields = { best: 'Tool', tools: '[Tool]', finds: '[Find]', nodes: '[Node]', sharps: '[Sharp]' };
const declare = (all, names) => names.map((name) => `${name}: ${all[name]}`).join(' ');

export function workshop(count) {
  const kinds = Array.from({ length: count }, (_, index) => `Kind${index}`);
  const sharp = kinds.filter((_, index) => index % 3 === 0);
  const found = [...kinds.filter((_, index) => index % 2 === 0), 'Maker'];
  const pick = (types, seed) => ({ id: `${types[crc32(seed) % types.length]}:${crc32(seed) % 5}` });
  const oneOfEach = (types) => types.map((type) => ({ id: `${type}:0` }));
  const number = (name) => (parent) => crc32(`${name} ${parent.id}`) % 100;
  const truths = {
    best: () => pick(kinds, 'best'),
    tools: () => [...oneOfEach(kinds), null],
    finds: () => oneOfEach(found),
    nodes: () => oneOfEach([...kinds, 'Maker']),
    sharps: () => oneOfEach(sharp),
    id: ({ id }) => id,
    name: ({ id }) => `The ${id}`,
    rating: ({ id }) => (crc32(id) % 7 === 0 ? null : { id }),
    votes: ({ id }) => ({ id }),
    partner: ({ id }) => pick(kinds, id),
    maker: ({ id }) => pick(['Maker'], id),
    ...Object.fromEntries(['price', 'edge', 'stars', 'total', 'recent'].map((name) => [name, number(name)])),
  };
  const typeOf = ({ id }) => id.split(':')[0];

  /** `has` says which parts a subgraph has. With no `entity` directives it is the unsplit schema. */
  function sdlOf(has, entity = '', shared = '') {
    const own = has.tool.includes('rating');
    const implemented = (kind) =>
      [
        ...(has.interfaces ? ['Tool', 'Node'] : []),
        ...(has.sharp && sharp.includes(kind) ? ['Sharp'] : []),
      ].join(' & ');
    const kindSdl = (kind) =>
      `type ${kind} ${implemented(kind) && `implements ${implemented(kind)}`} ${entity} {
        id: ID! ${declare(toolFields, has.tool)} ${has.sharp && sharp.includes(kind) ? 'edge: Int' : ''} }`;
    return [
      has.roots.length > 0 && `type Query ${shared} { ${declare(rootFields, has.roots)} }`,
      has.interfaces &&
        `interface Node { id: ID! }
        interface Tool implements Node ${has.isHub ? '@key(fields: "id")' : ''} { id: ID! ${declare(toolFields, has.tool)} }
        union Find = ${found.join(' | ')}`,
      has.sharp && `interface Sharp { id: ID! edge: Int ${own ? 'rating: Rating' : ''} }`,
      own &&
        `type Rating ${shared} { stars: Int votes: Votes } type Votes ${shared} { total: Int ${has.recent ? 'recent: Int' : ''} }`,
      `type Maker ${has.interfaces ? 'implements Node' : ''} ${entity} { id: ID! ${has.maker ? 'name: String partner: Tool' : ''} }`,
      ...kinds.map(kindSdl),
    ]
      .filter(Boolean)
      .join('\n');
  }

  const all = { interfaces: true, sharp: true, recent: true, maker: true };
  const plainSchema = buildSchema(
    sdlOf({ ...all, tool: Object.keys(toolFields), roots: Object.keys(rootFields) }),
  );
  for (const type of Object.values(plainSchema.getTypeMap()).filter(({ name }) => !name.startsWith('__'))) {
    if (isAbstractType(type)) type.resolveType = typeOf;
    if (isObjectType(type))
      for (const field of Object.values(type.getFields())) field.resolve = truths[field.name];
  }

  function subgraphOf(body) {
    const types = Object.values(buildSchema(body, { assumeValid: true }).getTypeMap());
    const resolversOf = (type) =>
      isAbstractType(type)
        ? { __resolveType: typeOf }
        : Object.fromEntries(Object.keys(type.getFields()).map((name) => [name, truths[name]]));
    const served = types.filter(
      (type) => !type.name.startsWith('__') && (isAbstractType(type) || isObjectType(type)),
    );
    const resolvers = Object.fromEntries(served.map((type) => [type.name, resolversOf(type)]));
    if (body.includes('implements Node @key(fields: "id") {'))
      resolvers.Tool.__resolveReference = ({ id }) => ({ id });
    return [federation('@key', '@shareable', '@interfaceObject') + body, resolvers];
  }

  /** From the parts that each subgraph has. `pricing` knows tools only as an `@interfaceObject`. */
  function split({ pricing, ...parts }) {
    const bodies = Object.entries(parts).map(([name, has]) => [
      name,
      sdlOf(has, '@key(fields: "id") @shareable', '@shareable'),
    ]);
    if (pricing) {
      const query =
        pricing.roots.length > 0 ? `type Query @shareable { ${declare(rootFields, pricing.roots)} }` : '';
      bodies.push([
        'pricing',
        `${query} type Tool @key(fields: "id") @interfaceObject { id: ID! price: Int }`,
      ]);
    }
    return Object.fromEntries(bodies.map(([name, body]) => [name, subgraphOf(body)]));
  }

  return { plainSchema, split };
}

/** Four subgraphs that share fields at random, with or without the interfaces, and sometimes `pricing`. */
export function drawWorkshop(dice) {
  const roll = (sides) => dice.next().value % sides;
  const parts = [0, 1, 2, 3].map((index) => ({
    isHub: index === 0,
    interfaces: index < 2 || roll(3) > 0,
    sharp: index === 1 || roll(2) === 0,
    recent: roll(2) === 0,
    maker: index === 0,
    tool: [],
    roots: [],
  }));
  const pricing = roll(3) > 0 && { roots: [] };
  const withInterfaces = parts.filter(({ interfaces }) => interfaces);
  for (const name of Object.keys(toolFields).filter((each) => each !== 'price' || !pricing)) {
    const first = name === 'rating' ? parts[1] : withInterfaces[roll(withInterfaces.length)];
    for (const part of name === 'partner' ? withInterfaces : parts)
      if (part === first || roll(2) === 0) part.tool.push(name);
  }
  parts[1].recent = true;
  for (const name of Object.keys(rootFields)) {
    const able = name === 'sharps' ? parts.filter(({ sharp }) => sharp) : withInterfaces;
    const isPriced = pricing && rootFields[name].includes('Tool') && roll(2) === 0;
    (isPriced ? pricing : able[roll(able.length)]).roots.push(name);
  }
  return { ...Object.fromEntries(parts.map((part, index) => [`s${index}`, part])), pricing };
}
