import { EventEmitter, on } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  codesOf,
  federation,
  startGatewayOver,
  startSubgraph,
  supergraphOf,
  tempDir,
  transports,
} from '@orrery/testing';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';

const link = federation('@key', '@policy', '@external', '@provides', '@inaccessible', '@authenticated');

async function serve(types, rest = {}, options?) {
  const directory = await tempDir();
  const sdl = `${link} ${types}`;
  await writeFile(join(directory, 'schema.graphql'), sdl);
  const service = {
    name: 'payroll',
    directory: pathToFileURL(`${directory}/`),
    database: false,
    resolvers: {},
    createLoaders: () => ({}),
    setUp: () => undefined,
    ...rest,
  };
  return { ...(await startSubgraph(service, options)), sdl };
}

const released = `directive @signedIn on FIELD_DEFINITION
  directive @admin on FIELD_DEFINITION
  directive @owner(orAdmin: Boolean! = true) on FIELD_DEFINITION`;

describe.each([
  ['undeclared', ''],
  ['declared for fields', released],
])('guards that are %s', async (_, declarations) => {
  let runs = 0;
  let ownerId;
  const run = (value) => () => (runs++, value);
  const wire = new EventEmitter();
  const payroll = await serve(
    `${declarations}
    type Query {
      payroll: Payroll
      things: [Thing]
      slip: Slip
      grade: Grade
      notice: Notice
      staff(withPay: Boolean = false @admin, where: [Where!], order: Order, code: Code): Int
    }
    type Mutation { raise(by: Int @signedIn): Int }
    type Subscription { paid(all: Boolean @admin): Int }
    type Payroll @key(fields: "id") @admin { id: ID! total: Int }
    type Notice { text: String }
    extend type Notice @signedIn { date: String }
    type Slip @owner(orAdmin: false) { net: Int }
    union Thing = Payroll
    enum Grade @signedIn { A }
    scalar Code @signedIn
    input Where { name: String pay: Int @admin or: [Where!] }
    input Order @signedIn { by: String }`,
    {
      resolvers: {
        Query: {
          payroll: run({ id: '1', total: 9 }),
          things: () => [{ __typename: 'Payroll', id: '1', total: 9 }],
          slip: () => ({ net: 1 }),
          grade: run('A'),
          notice: run({ text: 'Hello' }),
          staff: run(3),
        },
        Mutation: { raise: run(1) },
        Subscription: { paid: { subscribe: () => on(wire, 'paid'), resolve: run(1) } },
        Payroll: { __resolveReference: ({ id }) => (id === '1' ? { id, total: 9 } : null) },
      },
      owners: { Slip: () => ownerId },
    },
  );
  const gateway = await startGatewayOver({ payroll });
  afterAll(() => gateway.stop().then(payroll.stop));
  const [user, admin] = [await payroll.user(), await payroll.user('ADMIN')];
  ownerId = user.id;

  const [anyone, signedIn, admins] = [
    ['allowed', 'allowed', 'allowed'],
    ['UNAUTHENTICATED', 'allowed', 'allowed'],
    ['UNAUTHENTICATED', 'FORBIDDEN', 'allowed'],
  ];

  test.each([
    ['{ payroll { total } }', admins],
    ['{ payroll { __typename } }', admins],
    ['{ things { ... on Payroll { total } } }', admins],
    ['{ notice { text } }', signedIn],
    ['{ slip { net } }', ['UNAUTHENTICATED', 'allowed', 'FORBIDDEN']],
    ['{ grade }', signedIn],
    ['{ staff }', anyone],
    ['{ staff(withPay: false, where: { name: "Ann" }) }', anyone],
    ['{ staff(withPay: true) }', admins],
    ['{ staff(where: { pay: null }) }', admins],
    ['query ($pay: Boolean = true) { staff(withPay: $pay) }', admins],
    ['{ staff(where: [{ name: "Ann" }, { or: { or: [{ pay: 0 }] } }]) }', admins],
    ['{ staff(order: {}) }', signedIn],
    ['{ staff(code: 1) }', signedIn],
    ['mutation { raise(by: 1) }', signedIn],
  ])('%s gives %j, at the subgraph and at the gateway', async (query, expected) => {
    for (const server of [payroll, gateway]) {
      const outcomes = [];
      for (const caller of [undefined, user, admin]) {
        const before = runs;
        const { errors } = await server.request(query, caller);
        outcomes.push(errors ? errors[0].extensions.code + (runs > before ? ' too late' : '') : 'allowed');
      }
      expect(outcomes).toEqual(expected);
    }
  });

  test('an entity of a guarded type does not show whether it exists', async () => {
    expect(codesOf(await payroll.entities('Payroll', ['1', '2'], 'total', user))).toEqual([
      'FORBIDDEN at _entities.0.total',
      'FORBIDDEN at _entities.1.total',
    ]);
    expect((await payroll.entities('Payroll', ['1', '2'], 'total', admin)).data).toEqual({
      _entities: [{ total: 9 }, null],
    });
  });

  test('a subscription is guarded over a socket, and is not run over HTTP', async () => {
    const query = 'subscription { paid(all: true) }';
    using refused = transports.WebSocket(gateway.url, query, user);
    await expect.poll(() => JSON.stringify([refused.events, refused.ending])).toContain('FORBIDDEN');
    expect(wire.listenerCount('paid')).toBe(0);
    const before = runs;
    expect((await payroll.error(query, user)).message).toContain('only over a socket');
    expect(runs).toBe(before);
  });
});

describe('a guard that cannot be enforced', () => {
  const places = [
    ['Named', 'interface Named @admin { name: String }'],
    ['Named.name', 'interface Named { name: String @admin }'],
    ['Named.name.full', 'interface Named { name(full: Boolean @admin): String }'],
    ['Thing', 'union Thing @signedIn = Other type Other { a: Int }'],
    ['Grade.A', 'enum Grade { A @admin B }'],
    ['schema', 'extend schema @admin'],
    ['@shout.loud', 'directive @shout(loud: Boolean @admin) on FIELD'],
  ];
  const anywhere = 'on SCHEMA | INTERFACE | UNION | ENUM_VALUE | FIELD_DEFINITION | ARGUMENT_DEFINITION';

  test.each(places)('at %s stops the service and composition', async (place, types) => {
    const sdl = `type Query { a: Int } ${types}`;
    await expect(serve(sdl)).rejects.toThrow(`${place} has`);
    await expect(
      serve(`directive @admin ${anywhere} directive @signedIn ${anywhere} ${sdl}`),
    ).rejects.toThrow(`${place} has`);
    await expect(supergraphOf({ payroll: { url: 'http://payroll', sdl: `${link} ${sdl}` } })).rejects.toThrow(
      `${place} has`,
    );
  });

  test.each([
    ['User.name is @external', 'type User @key(fields: "id") { id: ID! name: String @external @admin }'],
    [
      'User.name is @external',
      `type User @key(fields: "id") { id: ID! name: String @external @admin }
      type Team @key(fields: "id") { id: ID! name: String @external }
      extend type Query { team: Team @provides(fields: "name") }`,
    ],
    [
      'User.name is @external',
      'type User @key(fields: "team { name }") { team: Team name: String @external @admin } type Team { name: String }',
    ],
    ['Slip.net is marked @owner', 'type Slip @owner { net: Int }'],
    ['Query.b is marked @owner', 'extend type Query { b(of: ID @owner): Int }'],
    ['Named.name has a guard', 'interface Named { name: String @authenticated }'],
  ])('stops the service with "%s"', (message, types) =>
    expect(serve(`type Query { a: Int } ${types}`)).rejects.toThrow(message),
  );

  test('is enforced on an @external field that the subgraph provides', async () => {
    const { error, stop } = await serve(
      `type Query { slip: Slip @provides(fields: "user { name }") }
      type Slip { user: User }
      type User @key(fields: "id") { id: ID! name: String @external @signedIn }`,
      { resolvers: { Query: { slip: () => ({ user: { id: '1', name: 'Ann' } }) } } },
    );
    onTestFinished(stop);
    expect((await error('{ slip { user { name } } }')).extensions.code).toBe('UNAUTHENTICATED');
  });
});

describe('a policy', async () => {
  const wire = new EventEmitter();
  const board = '@policy(policies: [["board"]])';
  const payroll = await serve(
    `type Query { plans: String ${board} memo: Memo draft: String @inaccessible }
    type Subscription { planned: String ${board} }
    type Memo @key(fields: "id") { id: ID! text: String ${board} }`,
    {
      resolvers: {
        Query: { plans: () => 'secret', memo: () => ({ id: '1', text: 'secret' }), draft: () => 'unlisted' },
        Subscription: { planned: { subscribe: () => on(wire, 'plan'), resolve: () => 'secret' } },
        Memo: { __resolveReference: ({ id }) => ({ id, text: 'secret' }) },
      },
    },
  );
  const config = join(await tempDir(), 'gateway.config.ts');
  await writeFile(
    config,
    "export default { hooks: { decidePolicy: (policy, { headers }) => headers['x-seat'] === policy } };",
  );
  const gateway = await startGatewayOver({ payroll }, { ORRERY_GATEWAY_CONFIG: config });
  afterAll(() => gateway.stop().then(payroll.stop));
  const query = '{ plans memo { text } }';
  const granted = { ...(await payroll.user()), headers: { 'x-seat': 'board' } };

  test('is refused at the subgraph’s own port, on every path', async () => {
    const caller = { ...(await payroll.user('ADMIN')), headers: { 'x-orrery-service-token': 'guess' } };
    expect(codesOf(await payroll.request(query, caller))).toEqual([
      'FORBIDDEN at plans',
      'FORBIDDEN at memo.text',
    ]);
    expect(codesOf(await payroll.entities('Memo', ['1'], 'text'))).toEqual(['FORBIDDEN at _entities.0.text']);
    using subscriber = transports.WebSocket(payroll.url, 'subscription { planned }', caller);
    await expect.poll(() => JSON.stringify([subscriber.events, subscriber.ending])).toContain('FORBIDDEN');
  });

  test('is served to the gateway’s callers who are granted it, and to no others', async () => {
    expect(await gateway.data(query, granted)).toEqual({ plans: 'secret', memo: { text: 'secret' } });
    expect((await gateway.request(query)).data).toEqual({ plans: null, memo: { text: null } });
    using subscriber = transports.WebSocket(gateway.url, 'subscription { planned }', granted);
    await expect.poll(() => wire.listenerCount('plan')).toBe(1);
    wire.emit('plan');
    await expect.poll(() => subscriber.events).toMatchObject([{ data: { planned: 'secret' } }]);
  });

  test('is refused behind a gateway with no service secret, which says so', async () => {
    await using other = await startGatewayOver(
      { payroll },
      { ORRERY_GATEWAY_CONFIG: config, ORRERY_SERVICE_SECRET: '' },
    );
    expect(codesOf(await other.request('{ plans }', granted))).toEqual(['FORBIDDEN at plans']);
    await expect.poll(other.output).toContain('ORRERY_SERVICE_SECRET is not set');
  });

  test('is not what @inaccessible is, which the subgraph’s own port serves', async () => {
    expect(await payroll.data('{ draft }')).toEqual({ draft: 'unlisted' });
    expect((await gateway.error('{ draft }')).extensions.code).toBe('GRAPHQL_VALIDATION_FAILED');
  });
});
