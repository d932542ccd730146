import { join } from 'node:path';
import { defineService } from '@orrery/subgraph';
import { startSubgraph, writeFiles } from '@orrery/testing';
import { expect, test } from 'vitest';
import { createShop } from './shop.ts';

const slow = { timeout: 120_000 };
const noServer = { ORRERY_SCRATCH_DATABASE_URL: 'postgres://nobody@127.0.0.1:1/none' };

async function expectGenerated(shop, env = {}) {
  const { code, stderr } = await shop.generate(env);
  expect(code, stderr).toBe(0);
}

async function generatedShop() {
  const shop = await createShop();
  await expectGenerated(shop);
  return shop;
}

test('what the driver returns has the generated types, and those are exact', slow, async () => {
  const shop = await generatedShop();
  const { service } = await import(join(shop.folder, 'src/service.ts'));
  await using running = await startSubgraph(service);
  // As source text, which the type checker can then judge.
  const values = (await running.data('{ sample }')).sample
    .replaceAll(/(?<!')\d{4}-\S+Z/g, 'new Date()')
    .replaceAll(/<Buffer.*>/g, 'Buffer.alloc(0)')
    .replaceAll('PostgresInterval ', '');
  const probe = (text) =>
    shop.write(
      'src/probe.ts',
      `import type { Selectable } from 'kysely'; import type { Db, Rows, Tables } from './generated/tables.ts';
       export const sample: [Selectable<Tables['samples']>, Rows['samples'], Rows['samples']] = ${values};
       export const probe = (db: Db, row: Rows['samples'], view: Rows['titles']): unknown => [${text}];`,
    );
  probe("db.selectFrom('audit.entries').select('note'), row.free === 'other', row.kind === \"b'c\", view");
  expect(shop.typeErrors()).toBe('');

  const wrong = [
    "row.kind === 'other'",
    "row.aMood === 'other'",
    "row.moods.includes('other')",
    'row.aNumeric * 2',
    'row.aDate.getTime()',
    'view.title.length',
    "db.insertInto('samples').values({ twice: 2 })",
    "db.insertInto('books').values({ isbn: 'no title' })",
    "db.selectFrom('books').select('nickname')",
    "db.selectFrom('event_log')",
  ];
  probe(`\n${wrong.join(',\n')}`);
  expect(new Set(shop.typeErrors().match(/probe\.ts\(\d+/g)).size).toBe(wrong.length);

  const refer = (references) => () => defineService({ ...service, references });
  expect(refer({ 'books.title': { entity: 'User', onDelete: 'cascade' } })).toThrow('needs an index');
  expect(refer({ 'reviews.author_id': { entity: 'User', onDelete: 'set null' } })).toThrow('"not null"');
  expect(refer({ 'books.owner_id': { entity: 'Shelf', onDelete: 'cascade' } })).toThrow('needs a "service"');
});

test(
  'a field needs a column or a resolver, and a new column takes a migration and nothing more',
  slow,
  async () => {
    const shop = await generatedShop();
    shop.edit('schema.graphql', (text) =>
      text
        .replace('  blurb: String\n', '  blurb: String!\n  pageCount: Int\n')
        .replace('bookCount: Int', '$& shelf: Int')
        .replace('sample: String', '$& other: Int'),
    );
    await expectGenerated(shop, noServer);
    for (const field of ['blurb', 'pageCount', 'shelf', 'other']) expect(shop.typeErrors()).toContain(field);

    shop.edit('schema.graphql', (text) =>
      text.replace('blurb: String!', 'blurb: String').replace(' shelf: Int', '').replace(' other: Int', ''),
    );
    shop.write(
      'migrations/0002-pages.sql',
      "alter table books add page_count integer; insert into books (title, page_count) values ('a', 7)",
    );
    expect(await shop.generate(noServer, '--check')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('scratch'),
    });
    await expectGenerated(shop);
    expect(shop.typeErrors()).toBe('');
    await using running = await startSubgraph((await import(join(shop.folder, 'src/service.ts'))).service);
    expect(await running.data('{ book(id: 1) { pageCount } books { pageCount } }')).toEqual({
      book: { pageCount: 7 },
      books: [{ pageCount: 7 }],
    });
  },
);

test('a migration that fails is named, and nothing is written', slow, async () => {
  const shop = await generatedShop();
  const before = shop.read('src/generated/database.json');
  shop.write('migrations/0002-wrong.sql', 'select 1;\nalter table nowhere add x int;');
  expect(await shop.generate()).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/shop.*0002-wrong.*"nowhere".*line 2/),
  });
  expect(shop.read('src/generated/database.json')).toBe(before);
});

test(
  "calls compile, whatever their kind and name, and though two services' types share a name",
  slow,
  async () => {
    const shop = await createShop();
    const shared = 'enum Level { LOW } input Given { level: Level }';
    shop.edit(
      '../../infra/auth.graphql',
      (sdl) => `${sdl} ${shared} type Mutation { give(given: Given): Level }`,
    );
    shop.edit('schema.graphql', (sdl) => `${sdl} ${shared} extend type Query { level(given: Given): Level }`);
    writeFiles(shop.folder, {
      'calls/auth.graphql': 'mutation give_URL($given: Given) { give(given: $given) } query me { me { id } }',
      'calls/shop.graphql': 'query LevelOf($given: Given) { level(given: $given) }',
      'src/probe.ts': `import { give_URL, levelOf, me } from './generated/calls.ts'; import type { Context } from './generated/tables.ts';
      export const probe = async ({ callService }: Context): Promise<unknown> => [
        (await callService(give_URL, { given: { level: 'LOW' } })).give === 'LOW', (await callService(me, {})).me?.id,
        await callService(levelOf, { given: {} })];`,
    });
    shop.edit('src/service.ts', (text) => text.replace('Query: {', 'Query: { level: () => null,'));
    await expectGenerated(shop);
    expect(shop.typeErrors()).toBe('');
    expect(shop.read('src/generated/calls.ts')).toContain('query LevelOf($given:Given)');

    for (const [call, fault] of [
      ['{ level }', 'A call needs a name.'],
      [
        'query Delete { level }',
        'Rename this call: it would be exported as "delete", which is a reserved word.',
      ],
      ['query Me { level }', 'Rename this call: it would be exported as "me", as another call is.'],
    ]) {
      shop.write('calls/shop.graphql', call);
      expect((await shop.generate()).stderr).toContain(`shop.graphql:1: ${fault}`);
    }
  },
);
