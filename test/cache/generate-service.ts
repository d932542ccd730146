import { sql } from 'kysely';
import { byId, parseIntegerId } from '../../packages/subgraph/src/index.ts';
import { first, forumWith } from './forum/service.ts';

export function randomOf(seed) {
  const below = (count) => Math.floor((seed = (seed * 48_271) % 2_147_483_647) / 7) % count;
  return { below, oneOf: (choices) => choices[below(choices.length)] };
}

const tables = ['posts', 'authors', 'labels'];

/** A service with views, functions, joins and clocks, whose cache is declared at random, and so mostly wrongly. */
export function generateService({ below, oneOf }) {
  const definitions = [
    'create table labels (id integer primary key, post_id integer, size integer)',
    'create index on labels (post_id)',
  ];
  const [relations, functions] = [[], []];

  /** Each gives `id` and `n`. */
  function rows(depth = 2) {
    const plain = [
      () => `select id, ${oneOf(['votes', 'score', 'length(title)', 'parent_id'])} as n from posts`,
      () => 'select id, length(name) as n from authors',
      () => 'select post_id as id, size as n from labels',
      () =>
        `select id, 1 as n from posts where due ${oneOf(['<= now()', '> current_timestamp', "< now() - interval '50 ms'"])}`,
      () => 'select id, length(to_json(posts)::text) as n from posts',
      ...(relations.length > 0 ? [1, 2, 3].map(() => () => `select id, n from ${oneOf(relations)}`) : []),
    ];
    const nested = [
      () =>
        `select a.id, coalesce(a.n, 0) + coalesce(b.n, 0) as n from (${rows(depth - 1)}) as a ${oneOf(['join', 'left join', 'full join'])} (${rows(depth - 1)}) as b on a.id = b.id`,
      () => `(${rows(depth - 1)}) union all (${rows(depth - 1)})`,
      () =>
        `with ${oneOf(['some_rows', 'authors'])} as (select 1 as id, 'x' as name) select * from (${rows(depth - 1)}) as a`,
      () => `select id, n + ${scalar(depth - 1)} as n from (${rows(depth - 1)}) as a`,
    ];
    return oneOf(depth > 0 && below(2) ? nested : plain)();
  }
  const total = (depth) => `(select coalesce(sum(n * id), 0)::integer % 9973 from (${rows(depth)}) as s)`;
  const scalar = (depth) => (functions.length > 0 && below(2) ? `${oneOf(functions)}()` : total(depth));

  for (let number = 0; number < 8; number++) {
    const name = `derived_${number}`;
    if (number % 2 === 0) {
      definitions.push(
        `create ${number === 6 ? 'materialized ' : ''}view ${name} as ${number === 6 ? 'select id, votes as n from posts' : rows(1)}`,
      );
      relations.push(name);
    } else {
      const body = oneOf([
        (value) => `language sql stable as $$ select ${value} $$`,
        (value) => `language sql ${number === 7 ? 'immutable' : ''} as $$ select ${value} $$`,
        (value) => `return ${value}`,
        (value) => `language plpgsql stable as $$ begin return ${value}; end $$`,
      ])(scalar(1));
      definitions.push(`create function ${name}() returns integer ${body}`);
      functions.push(name);
    }
  }

  const ofPost = () =>
    oneOf([
      () => 'p.title || p.score',
      () =>
        `(select count(*) from posts as r where r.${oneOf(['parent_id = p.id', 'id = p.parent_id', 'author_id = p.author_id'])})`,
      () =>
        `(select sum(size) from labels where ${oneOf(['post_id = p.id', 'post_id = p.parent_id', 'post_id = p.id or size = 3'])})`,
      () =>
        `(select sum(r.votes) from labels as l ${oneOf(['left', 'right', 'full'])} join posts as r on r.id = l.id and l.post_id = p.id and r.parent_id = p.id)`,
      () => `(select sum(n) from (${rows(1)}) as s where s.id = p.id)`,
      () => scalar(1),
    ])();
  const roots = Array.from({ length: 14 }, () => `select ${scalar(1)}`);
  const columns = Array.from({ length: 7 }, ofPost);

  const values = {
    ...Object.fromEntries(roots.map((text, index) => [`root${index}`, ({ db }) => first(db, text)])),
    ...Object.fromEntries(
      columns.map((_, index) => [
        `post${index}`,
        async ({ loaders }, { id, parent_id: parent }) =>
          String((await loaders[`post${index}`].load(index % 3 ? id : (parent ?? id)))?.value),
      ]),
    ),
    overdue: async ({ db }) =>
      (await db.selectFrom('posts').select('id').where('due', '<', new Date()).execute()).length,
  };
  const isMemoized = below(3) === 0;
  function loaderOf(db, column) {
    const select = (ids) =>
      sql<any>`select id, ${sql.raw(column)} as value from posts as p where id = any(${ids})`;
    const loader = byId(parseIntegerId, async (ids) => (await select(ids).execute(db)).rows, {
      key: 'posts.id',
    });
    const known = new Map();
    return isMemoized ? { load: (id) => known.get(id) ?? known.set(id, loader.load(id)).get(id) } : loader;
  }

  const derived = Object.fromEntries(
    [...relations, ...functions].map((name) => [name, tables.filter(() => below(2))]),
  );
  const service = forumWith({
    values,
    loaders: ({ db }) =>
      Object.fromEntries(columns.map((column, index) => [`post${index}`, loaderOf(db, column)])),
    insertDemoData: (transaction) => sql.raw(definitions.join(';\n')).execute(transaction),
    cache: {
      resolvers: { Query: ['value'], Post: ['__resolveReference', 'value'] },
      tables: { posts: ['id', ...(below(2) ? ['parent_id'] : [])], authors: [], labels: ['post_id'] },
      counters: ['posts.votes', 'posts.title', 'labels.size'].filter(() => below(2)),
      clock: ['posts.due'],
      derived,
    },
  });
  const queries = Object.keys(values).map((name) =>
    name.startsWith('post') ? `{ index { value(name: "${name}") } }` : `{ value(name: "${name}") }`,
  );
  /** The tables that a field reads, if its declaration is believed. */
  function declaredFor(name) {
    const text = roots[name.replace('root', '')] ?? `posts ${columns[name.replace('post', '')]}`;
    return text.match(/\w+/g).flatMap((word) => derived[word] ?? tables.filter((table) => table === word));
  }
  return { service, queries: [...queries, '{ index { isOverdue } }'], declaredFor };
}

export const generateWrite = ({ below, oneOf }) =>
  oneOf([
    `update posts set votes = votes + 1 where id = ${1 + below(20)}`,
    `update posts set title = title || 'x' where id % ${2 + below(9)} = 0`,
    `update posts set parent_id = ${1 + below(3)}, author_id = ${1 + below(3)} where id = ${1 + below(20)}`,
    `insert into posts (id, parent_id, votes) values (${21 + below(5)}, ${1 + below(20)}, 1) on conflict (id) do update set votes = 2`,
    `update posts set due = now() + interval '${50 + below(200)} ms' where id = ${1 + below(20)}`,
    `update authors set name = name || 'x' where id = ${1 + below(3)}`,
    `insert into labels select id, 1 + id % 20, ${below(5)} from generate_series(1, ${1 + below(80)}) as id on conflict do nothing`,
    `update labels set size = size + 1 where id = ${1 + below(5)}`,
    `delete from labels where post_id = ${1 + below(20)}`,
    'refresh materialized view derived_6',
  ]);
