import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { codesOf, faultyFields, startGatewayOver, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { createShop } from './shop.ts';

const project = await createShop();
const generated = await project.generate();
if (generated.code !== 0) throw new Error(generated.stderr);
const { service } = await import(join(project.folder, 'src/service.ts'));
const shop = await startSubgraph(service, { env: { ORRERY_MAX_RESPONSE_BYTES: '100000' } });
afterAll(shop.stop);

const [ann, bob, eve] = [randomUUID(), randomUUID(), randomUUID()];
await shop.sql(`
  insert into books (isbn, owner_id, title, mood) values ('i1', '${ann}', 'a', 'calm'), ('i2', '${ann}', 'b', 'it''s wild'), (null, null, 'c', 'calm');
  insert into reviews (book_id, author_id, stars) values (1, '${ann}', 2), (1, '${bob}', 5), (1, '${eve}', 4), (2, '${bob}', 3)`);

async function ask(query) {
  // Cold code can use up a time slice, which splits a batch.
  await shop.data(query);
  let data;
  const statements = await shop.statementsOf(async () => (data = await shop.data(query)));
  return { data, statements };
}
const addBook = async (blurb) =>
  (
    await shop.sql("insert into books (title, blurb, mood) values ('', $1, 'it''s wild') returning id", [
      blurb,
    ])
  )[0].id;

test('children come in the order of their index, in one statement for all parents and one for their totals', async () => {
  const { data, statements } = await ask(
    '{ books(limit: 3) { title reviews(limit: 2) { reviews { stars } pagination { hasMore total } } } }',
  );
  expect(
    data.books.map(({ title, reviews }) => [
      title,
      reviews.reviews.map(({ stars }) => stars),
      reviews.pagination,
    ]),
  ).toEqual([
    ['c', [], { hasMore: false, total: 0 }],
    ['b', [3], { hasMore: false, total: 1 }],
    ['a', [5, 4], { hasMore: true, total: 3 }],
  ]);
  expect(statements).toHaveLength(3);
  expect(
    (await shop.data('{ book(id: 1) { reviews(reversed: true, offset: 1) { reviews { stars } } } }')).book
      .reviews,
  ).toEqual({
    reviews: [{ stars: 4 }, { stars: 5 }],
  });
  expect(
    faultyFields(await shop.error('{ book(id: 1) { reviews(limit: 101, offset: -1) { __typename } } }')),
  ).toEqual(['offset', 'limit']);
});

test('rows are found by any key, and a malformed key finds nothing', async () => {
  const keys = [{ isbn: 'i2' }, { id: 1 }, { isbn: 'a\0' }, { id: '01' }, { id: 2 ** 31 }, { isbn: null }];
  expect((await shop.entities('Book', keys, 'title owner { id }')).data._entities).toEqual([
    { title: 'b', owner: { id: ann } },
    { title: 'a', owner: { id: ann } },
    ...Array(4).fill(null),
  ]);
  const review = (name, author, book) => `${name}: review(authorId: "${author}", bookId: ${book}) { stars }`;
  const { data, statements } = await ask(
    `{ ${review('a', bob.toUpperCase(), 2)} ${review('b', ann, 2)} ${review('c', eve, 1)} ${review('d', 'x', 1)} }`,
  );
  expect([data, statements.length]).toEqual([{ a: { stars: 3 }, b: null, c: { stars: 4 }, d: null }, 1]);
  expect(
    await shop.data(
      '{ calm: booksInMood(mood: "calm") { title } no: booksInMood(mood: "x") { title } titles { title } }',
    ),
  ).toEqual({
    calm: [{ title: 'a' }, { title: 'c' }],
    no: [],
    titles: [{ title: 'A' }, { title: 'B' }, { title: 'C' }],
  });
  expect(
    (await shop.entities('User', [ann, bob, 'x'], 'bookCount')).data._entities.map(
      ({ bookCount }) => bookCount,
    ),
  ).toEqual([2, 0, 0]);
  expect(codesOf(await shop.request('{ titleOf(id: 999) }'))).toEqual(['NOT_FOUND at titleOf']);
});

test.each([
  ['{ book(id: 1) { isbn } }', { book: { isbn: 'i1' } }, 'id isbn'],
  [
    '{ book(id: 1) { ...F title @skip(if: true) } } fragment F on Book { x: owner { id } }',
    { book: { x: { id: ann } } },
    'id owner_id',
  ],
  ['{ book(id: 1) { shout } }', { book: { shout: 'A' } }, 'id title'],
  ['{ book(id: 1) { length } }', { book: { length: 7 } }, 'id isbn owner_id title blurb mood secret'],
  ['{ titleOf(id: 1) }', { titleOf: 'a' }, 'id isbn owner_id title blurb mood secret'],
])('%s reads only what can be seen of the row', async (query, expected, columns) => {
  const { data, statements } = await ask(query);
  expect(data).toEqual(expected);
  expect(Array.from(statements[0].matchAll(/"books"\."(\w+)" as/g), ([, name]) => name).join(' ')).toBe(
    columns,
  );
});

test('nothing that was loaded before a mutation is served after it', async () => {
  const id = await addBook(null);
  expect(
    await shop.data(
      `mutation { a: rename(id: ${id}, title: "0") { title } b: rename(id: ${id}, title: "1") { title } }`,
    ),
  ).toEqual({
    a: { title: '0' },
    b: { title: '1' },
  });
});

test.each(['x'.repeat(2000), 'x'.repeat(2001), 'x'.repeat(2002), '🪐'.repeat(1500), '🪐'.repeat(9000)])(
  'long text %# comes whole',
  async (blurb) => {
    expect((await shop.data(`{ book(id: ${await addBook(blurb)}) { blurb } }`)).book.blurb).toBe(blurb);
  },
);

test('more text than a response can hold is refused, whether it is long or repeated, and costs nothing unless selected', async () => {
  const [huge, long] = [await addBook('x'.repeat(300_000)), await addBook('x'.repeat(30_000))];
  const limitOf = async (query) => (await shop.request(query)).errors?.[0].extensions.limit;
  expect(await limitOf(`{ book(id: ${huge}) { blurb } }`)).toBe('responseBytes');
  expect(await limitOf(`{ book(id: ${long}) { a: blurb b: blurb c: blurb d: blurb } }`)).toBe(
    'responseBytes',
  );
  expect(await limitOf(`{ book(id: ${huge}) { title shout } }`)).toBeUndefined();
});

test('the cache drops an answer when one of its rows changes, and only then', async () => {
  const { _service } = await shop.data('{ _service { sdl } }');
  await using gateway = await startGatewayOver(
    { shop: { url: shop.url, sdl: _service.sdl } },
    { ORRERY_CACHE_VERIFY: '0' },
  );
  async function read() {
    let data;
    const statements = await shop.statementsOf(
      async () => (data = await gateway.data('{ book(id: 2) { reviews { reviews { stars } } } }')),
    );
    return [
      data.book.reviews.reviews.map(({ stars }) => stars),
      statements.some((sql) => sql.includes('"reviews"')),
    ];
  }
  await expect.poll(read).toEqual([[3], false]);
  await shop.sql(
    `update books set title = title where id = 3; insert into reviews (book_id, author_id, stars) values (3, '${ann}', 2)`,
  );
  expect(await read()).toEqual([[3], false]);
  await shop.sql(`update reviews set book_id = 2 where book_id = 3`);
  expect(await read()).toEqual([[3, 2], true]);
});

test("a write asks the owner about an id, unless it is the caller's own", async () => {
  const [user, book] = [await shop.user(), await addBook(null)];
  const add = async (id, caller) =>
    codesOf(await shop.request(`mutation { addReview(bookId: ${book}, authorId: "${id}") { id } }`, caller));
  shop.neighbours.missing.add(`User:${user.id}`);
  expect([await add(user.id), await add('x'), await add(user.id, user)]).toEqual([
    ['NOT_FOUND at addReview'],
    ['NOT_FOUND at addReview'],
    [],
  ]);
  shop.neighbours.delete('User', user.id);
  await expect.poll(() => shop.sql(`select from reviews where book_id = ${book}`)).toEqual([]);
  expect(await add(user.id, user)).toEqual(['UNAUTHENTICATED at addReview']);
});

test("a deletion clears every column that refers to it, in batches, and nobody else's rows", async () => {
  const [gone, stays] = [randomUUID(), randomUUID()];
  await shop.sql(`
    with made as (insert into books (owner_id, title) select '${gone}', '' from generate_series(1, 450) returning id)
    insert into reviews (book_id, author_id, stars) select id, '${gone}', 3 from made;
    insert into visits select '${gone}', '2010-01-01' from generate_series(1, 5);
    insert into visits select '${stays}', '2030-01-01' from generate_series(1, 5)`);
  const count = async (rows) => (await shop.sql(`select from ${rows}`)).length;
  const [books, events] = [await count('books'), await count("event_log where type = 'Review.deleted'")];
  shop.neighbours.delete('User', gone);
  await expect.poll(() => count(`tombstones where id = '${gone}' and is_cleaned`)).toBe(1);
  expect([
    await count('books'),
    await count(`books where owner_id = '${gone}'`),
    await count(`reviews where author_id = '${gone}'`),
    await count("event_log where type = 'Review.deleted'"),
    await shop.sql('select distinct user_id from visits'),
    await count('visits'),
  ]).toEqual([books, 0, 0, events + 450, [{ user_id: stays }], 5]);
});

test('deleteEntity logs the deletion once', async () => {
  const id = await addBook(null);
  expect(
    await shop.data(`mutation { a: deleteBook(id: ${id}) b: deleteBook(id: ${id}) c: deleteBook(id: "x") }`),
  ).toEqual({ a: true, b: false, c: false });
  expect(await shop.sql("select entity_id from event_log where type = 'Book.deleted'")).toEqual([
    { entity_id: String(id) },
  ]);
});

test.each([
  ['column', 'column "nickname" does not exist', 'select nickname from books where title = $1'],
  ['private', 'invalid input syntax for type integer: "…"', 'select $1::int'],
])(
  "a failed statement is logged with its SQL and the team's frame, and without its parameters: %s",
  async (value, message, sql) => {
    const { errors } = await shop.request(`{ broken(value: "${value}") }`);
    const line = shop.log.findLast(({ err }) => err);
    expect(line.err).toMatchObject({
      message,
      sql,
      stack: expect.stringMatching(/services\/shop\/src\/service\.ts:\d+/),
    });
    expect(JSON.stringify(line)).not.toContain('private');
    expect(JSON.stringify(errors)).not.toContain('select');
  },
);

test("a generated loader's failure names the resolver that called it", async () => {
  await shop.sql('alter table books rename isbn to code');
  await shop.request('{ book(id: 1) { isbn title blurb } }');
  await shop.sql('alter table books rename code to isbn');
  expect(shop.log.findLast(({ err }) => err).err).toMatchObject({
    sql: expect.stringContaining('"books"."isbn"'),
    stack: expect.stringMatching(/services\/shop\/src\/service\.ts:\d+/),
  });
});
