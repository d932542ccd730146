import { buildSchema } from 'graphql';

/* One plain schema and its data, which know nothing of Federation. */

const ports = [1, 2, 3].map((n) => ({
  type: 'Port',
  code: `p${n}`,
  number: n,
  name: n === 2 ? '' : `Port ${n}`,
  metres: n * 4,
}));
const ships = [0, 1, 2, 3].map((n) => ({
  type: 'Ship',
  id: `s${n}`,
  callSign: `CS${n}`,
  hull: { yard: `y${n % 2}`, number: n >> 1 },
  name: n === 3 ? null : `Ship ${n}`,
  metres: n * 10,
  size: n,
  rating: n,
  port: n === 2 ? null : ports[n % 2],
}));
const rafts = [0, 1].map((n) => ({
  type: 'Raft',
  id: `r${n}`,
  name: `Raft ${n}`,
  size: n ? null : 0,
  rating: 7 + n,
  port: ports[2],
}));

export const rows = { Port: ports, Ship: ships, Raft: rafts };

const measure = ({ metres }, { unit }) => (unit === 'FOOT' ? metres * 3 : metres);
const shipsOf = (port) => ships.filter((ship) => ship.port === port);
const units = '(unit: Unit = METRE)';

/**
 * Each field's type and its truth. One that `requires` others is computed from them alone: `given` picks them
 * from a row, as a gateway has to, and `needs` names each with the type that has it.
 */
export const types = {
  Query: {
    ports: { type: '[Port]', resolve: () => [...ports, null, ports[0]] },
    ships: { type: '[Ship!]', args: '(first: Int = 9)', resolve: (_, { first }) => ships.slice(0, first) },
    convoys: { type: '[[Ship]]', resolve: () => [[ships[1], null], [], [ships[0], ships[1]]] },
    crafts: { type: '[Craft]', resolve: () => [ships[1], rafts[0], null, rafts[1], ships[2]] },
    sightings: { type: '[Sighting]', resolve: () => [ports[1], ships[0], rafts[0], ships[3], rafts[1]] },
  },
  Port: {
    code: { type: 'ID!' },
    number: { type: 'Int!' },
    name: { type: 'String' },
    depth: { type: 'Int', args: units, resolve: measure },
    ships: { type: '[Ship]', resolve: shipsOf },
    quay: {
      type: 'String',
      requires: 'ships { length(unit: FOOT) }',
      needs: ['Port.ships', 'Ship.length'],
      given: (port) => ({ ships: shipsOf(port).map(({ metres }) => ({ length: metres * 3 })) }),
      compute: (port) => port.ships.map(({ length }) => length).join('+'),
    },
  },
  Ship: {
    id: { type: 'ID!' },
    callSign: { type: 'String!' },
    hull: { type: 'Hull!' },
    name: { type: 'String' },
    rating: { type: 'Int' },
    home: { type: 'Port', resolve: ({ port }) => port },
    size: { type: 'Int!' },
    length: { type: 'Int', args: units, resolve: measure },
    port: { type: 'Port' },
    dues: {
      type: 'Int',
      requires: 'length',
      needs: ['Ship.length'],
      given: ({ metres }) => ({ length: metres }),
      compute: ({ length }) => length + 1,
    },
    plate: {
      type: 'String',
      requires: 'length(unit: FOOT)',
      needs: ['Ship.length'],
      given: ({ metres }) => ({ length: metres * 3 }),
      compute: ({ length }) => `${length} ft`,
    },
    clearance: {
      type: 'Int',
      requires: 'port { depth(unit: FOOT) }',
      needs: ['Ship.port', 'Port.depth'],
      given: ({ port }) => ({ port: port && { depth: port.metres * 3 } }),
      compute: ({ port }) => port && port.depth - 1,
    },
  },
  Raft: {
    id: { type: 'ID!' },
    name: { type: 'String' },
    rating: { type: 'Int' },
    home: { type: 'Port', resolve: ({ port }) => port },
    size: { type: 'Int' },
  },
};

export const craftFields = ['id', 'name', 'rating', 'home'];

export const declare = (name, { type, args = '' }) => `${name}${args}: ${type}`;

export function truthOf(name, { resolve, given, compute }) {
  return resolve ?? (compute ? (row) => compute(given(row)) : (row) => row[name]);
}

const bodyOf = (type, names = Object.keys(types[type])) =>
  `{ ${names.map((name) => declare(name, types[type][name])).join(' ')} }`;

export const plainSchema = buildSchema(`
  enum Unit { METRE FOOT }
  type Hull { yard: String! number: Int! }
  union Sighting = Port | Ship | Raft
  interface Craft ${bodyOf('Raft', craftFields)}
  type Query ${bodyOf('Query')}
  type Port ${bodyOf('Port')}
  type Ship implements Craft ${bodyOf('Ship')}
  type Raft implements Craft ${bodyOf('Raft')}`);

for (const [type, fields] of Object.entries(types))
  for (const [name, field] of Object.entries(fields))
    plainSchema.getType(type).getFields()[name].resolve = truthOf(name, field);
for (const name of ['Craft', 'Sighting']) plainSchema.getType(name).resolveType = ({ type }) => type;
