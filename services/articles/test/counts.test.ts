import { startSubgraph } from '@orrery/testing';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';

const articles = await startSubgraph(service, { env: { ORRERY_DEMO_DATA: 'off' } });
afterAll(articles.stop);
const counted = ({ data }) => data('{ totals { articles } tags { name articleCount } }');

async function truth() {
  const [{ count }] = await articles.sql('select count(*)::int from articles where published_at <= now()');
  const tags = await articles.sql(
    'select name, count(*)::int as "articleCount" from articles, unnest(tags) as name where published_at <= now() group by 1 order by 2 desc, 1',
  );
  return { totals: { articles: count }, tags };
}

const insert = (tags, date) =>
  `insert into articles (headline, headline_key, content, words, tags, tag_keys, indexed_version, author_id, published_at, announced)
   select '', '', '', '', ${tags}, ${tags}, 1, gen_random_uuid(), ${date}, true from generate_series(1, 3)`;

test('totals and tags equal a count of the rows, whatever plain SQL does', async () => {
  const tags = fc.subarray(['a', 'b', 'c']).map((some) => `'{${some.join()}}'::text[]`);
  const date = fc.constantFrom('null::timestamptz', "now() - interval '1 day'", "now() + interval '1 day'");
  const some = fc.constantFrom('a', 'b', 'c').map((tag) => `where '${tag}' = any(tags)`);
  const statement = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(tags, date).map((values) => insert(...values)) },
    {
      weight: 3,
      arbitrary: fc
        .tuple(tags, some)
        .map(([to, where]) => `update articles set tags = ${to}, tag_keys = ${to} ${where}`),
    },
    {
      weight: 3,
      arbitrary: fc
        .tuple(date, some)
        .map(([to, where]) => `update articles set published_at = ${to} ${where}`),
    },
    { weight: 2, arbitrary: some.map((where) => `delete from articles ${where}`) },
    { weight: 1, arbitrary: fc.constant('truncate articles cascade') },
  );
  for (const each of fc.sample(statement, { seed: 18, numRuns: 40 })) {
    await articles.sql(each);
    expect(await counted(articles), each).toEqual(await truth());
  }
});

test('a load with the triggers off is counted at the next start, and the rows are folded', async () => {
  await articles.sql(
    `alter table articles disable trigger user; ${insert("'{z}'", 'now()')}; alter table articles enable trigger user`,
  );
  expect(await counted(articles)).not.toEqual(await truth());
  await using replica = await startSubgraph(service, { databaseUrl: articles.databaseUrl });
  await expect.poll(() => counted(replica)).toEqual(await truth());
  await expect.poll(() => articles.sql('select from article_counts')).toHaveLength(1);
  expect(await counted(replica)).toEqual(await truth());
});
