import { startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';
import { updateArticle, write } from './operations.ts';

const articles = await startSubgraph(service, { env: { ORRERY_DEMO_DATA: 'off' } });
afterAll(articles.stop);
const author = await articles.user();

const filler = (count) => Array.from({ length: count }, (_, index) => `w${index % 900}`).join(' ');
const corpus = {
  a: '木星には火山がある。火、星',
  b: '火星の衛星。ボイジャー2号',
  c: 'ＮＡＳＡの探査機、ｶﾞﾆﾒﾃﾞ 3 と 月',
  d: '화성은 붉다',
  e: '화요일에 본 성운',
  f: 'ดาวอังคารเป็นดาวเคราะห์',
  g: 'وصل المسبار للمرّيخ',
  h: 'המסע למאדים',
  i: 'Les anneaux de Saturne sont glacés, et lʼorbite des satellites spatiaux aussi. La marée.',
  j: 'The volcano Olym\u00adpus™ is on Ma\u200drs, with the running plan of Luna 24 and a ﬁeld.',
  k: 'Straße ΟΔΥΣΣΕΥΣ İstanbul dark\u200bmatter',
  l: `${'ring far '.repeat(300)}ring system`,
  m: `${filler(17_000)} ring system, dust and storm`,
  n: `${'木'.repeat(17_000)}冥王星`,
  o: 'To be or not to be',
  p: "سیاره\u200cهای منظومه. L'or du désert",
  q: 'Le thé vert',
  r: 'Une THE\u0300SE sur les THÉS noirs',
  s: 'These are the notes on a théâtre',
};
for (const [headline, content] of Object.entries(corpus))
  await write(articles, author, { headline, content });

async function find(filter) {
  const query = `query ($filter: ArticleFilter) {
    findArticles(filter: $filter, orderBy: { field: HEADLINE, direction: ASC }) { articles { headline } pagination { total } }
  }`;
  const found = (await articles.data(query, { variables: { filter } })).findArticles;
  expect(found.pagination.total).toBe(found.articles.length);
  return found.articles.map(({ headline }) => headline).join(' ');
}

test.each([
  ['火星', 'b'],
  ['星 -火星', 'a n'],
  ['火山 or 衛星', 'a b'],
  ['冥王星', 'n'],
  ['2号', 'b'],
  ['3月', ''],
  ['NASA', 'c'],
  ['ガニメデ　探査', 'c'],
  ['화성', 'd'],
  ['อังคาร', 'f'],
  ['ดาวศุกร์', ''],
  ['مريخ ', 'g'],
  ['المريخ ', 'g'],
  ['מאדים ', 'h'],
  ['anneau ', 'i'],
  ['un anneau spatial glacée ', 'i'],
  ['orbiter ', 'i'],
  ['« anneau de Saturne »', 'i'],
  ['Mars', 'j'],
  ['plane ', ''],
  ['Olymp', 'j'],
  ['Olymp ', ''],
  ['Olymp mars', ''],
  ['mars runni', 'j'],
  ['"the runni', 'j'],
  ['mars -olymp', 'j'],
  ['olym\u200bpus field ', 'j'],
  ['Luna 2', ''],
  ['STRASSE οδυσσεύς istanbul ', 'k'],
  ['matter ', 'k'],
  ['"ring system"', 'l m'],
  ['ring -"ring system"', ''],
  ['"dust storm"', ''],
  ['"dust and storm"', 'm'],
  ['"to be or not to be"', 'o'],
  ['the', ''],
  ['thé ', 'q r'],
  ['THE\u0301 vert', 'q'],
  ['thé', 'q r s'],
  ['du thé ', 'q r'],
  ['"le thé vert"', 'q'],
  ['thèse ', 'r'],
  ['notes -thé', 's'],
  ['vert -thé', ''],
  ['thé or the notes ', 'q r s'],
  ['anneau à Saturne ', 'i'],
  ['سیاره های ', 'p'],
  // `or` says nothing in English, so the article is all that is left to look for.
  ["l'or", 'i l p'],
  ['matter des', ''],
  ['matter des ', 'k'],
])('the search %j finds %j', async (search, expected) => {
  expect(await find({ search })).toBe(expected);
});

test('pages of a phrase hold only its matches, by offset and by cursor', async () => {
  const selection = 'filter: { search: "\\"ring system\\" or 火星" }, orderBy: { field: HEADLINE }';
  const page = '{ nodes { headline } pageInfo { hasNextPage endCursor } }';
  const { first, findArticles } = await articles.data(`{
    first: articles(first: 2, ${selection}) ${page} findArticles(offset: 1, limit: 1, ${selection}) { articles { headline } }
  }`);
  const { rest } = await articles.data(
    `{ rest: articles(after: "${first.pageInfo.endCursor}", ${selection}) ${page} }`,
  );
  expect(
    [first.nodes, findArticles.articles, rest.nodes].map((found) => found.map(Object.values).join()),
  ).toEqual(['m,l', 'l', 'b']);
  expect([first.pageInfo.hasNextPage, rest.pageInfo.hasNextPage]).toEqual([true, false]);
});

test.each([
  ['ligatures of whole words', (n) => 'ﷲﷴﷶﷷﷺ'.charAt(n % 5) + (n % 7 === 0 ? `وبال${n} ` : '')],
  ['distinct astral letters', (n) => String.fromCodePoint(0x2_0000 + (n % 42_000))],
  ['distinct words', (n) => `${(n + 50_000).toString(26).replaceAll(/\d/g, (d) => 'qrstuvwxyz'[d])} `],
  ['Hebrew words with particles', (n) => `ושמה${String(n).replaceAll(/\d/g, (d) => 'אגדזחטינסע'[d])} `],
])('the longest text of %s can be stored', async (_, make) => {
  const content = Array.from(Array.from({ length: 100_000 }, (__, n) => make(n)).join('')).slice(0, 100_000);
  const input = { headline: content.slice(0, 255).join(''), content: content.join(''), draft: true };
  expect(await write(articles, author, input)).toMatchObject({ content: input.content });
});

test('a tag is one whatever its case, and headlines and tags sort with no regard to accents', async () => {
  const first = await write(articles, author, {
    headline: 'Zeta',
    tags: ['Straße', 'STRASSE', 'zone', 'Été'],
  });
  await write(articles, author, { headline: 'Éris', tags: ['strasse\u200b', 'İpek'] });
  await write(articles, author, { headline: 'Ｆ ring', tags: ['STRASSE'] });
  expect(first.tags).toEqual(['straße', 'zone', 'été']);
  expect([await find({ tags: ['STRASSE'] }), await find({ tags: ['ipek', 'ete'] })]).toEqual([
    'Éris Ｆ ring Zeta',
    'Éris',
  ]);
  expect((await articles.data('{ tags { name articleCount } }')).tags.map(Object.values)).toEqual([
    ['strasse', 3],
    ['été', 1],
    ['i̇pek', 1],
    ['zone', 1],
  ]);
  await articles.data(updateArticle, { ...author, variables: { id: first.id, input: { tags: ['ΟΔΟΣ'] } } });
  expect([await find({ tags: ['Straße'] }), await find({ tags: ['οδοσ'] })]).toEqual([
    'Éris Ｆ ring',
    'Zeta',
  ]);
});

test('what the previous version writes or edits during a deploy is indexed soon after', async () => {
  await articles.sql(`
    insert into articles (headline, headline_key, content, words, tags, published_at)
    values ('p', 'p', '海王星', '', '{grüße}', now());
    update articles set content = 'Les joyaux', version = version + 1 where headline = 'o'`);
  await expect.poll(() => find({ search: '海王星 or joyau ' })).toBe('o p');
  expect(await find({ tags: ['GRÜSSE'] })).toBe('p');
});
