import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf, find, read, root, sourceFiles } from './pages.ts';

const pages = find(['README.md', 'docs/**/*.md', 'examples/*/README.md']);

function exportsOf(file) {
  const lists = Array.from(
    read(file).matchAll(/^export (?:type )?\{([^}]*)\}|^export (?:async )?function (\w+)/gm),
  );
  return lists.flatMap(([, list, name]) => name ?? list.replaceAll(/\btype /g, '').match(/\w+/g));
}

test.each([
  ['subgraph', 'packages/subgraph/src/index.ts'],
  ['testing', 'packages/testing/src/published.ts'],
  ['gateway', 'gateway/src/index.ts'],
])('the reference lists exactly what orrery/%s exports', (name, file) => {
  const section = read('docs/reference/kit.md')
    .split(/^## /m)
    .find((text) => text.startsWith(`\`orrery/${name}\``));
  const tables = section.split('\n\n').filter((text) => text.startsWith('| export '));
  const listed = tables
    .flatMap((table) => table.match(/^\|[^|]*/gm))
    .flatMap((cell) => cell.match(/(?<=`)\w+(?=`)/g) ?? []);
  expect(listed.toSorted()).toEqual(exportsOf(file).toSorted());
});

const squeeze = (text) => text.replaceAll(/\s+/g, ' ').trim();

test("the tutorial's code is the example's", () => {
  const example = squeeze(
    find('examples/events/{services,infra}/**/*.{ts,graphql,sql,yaml}').map(read).join('\n'),
  );
  const blocks = blocksOf('docs/teams/joining-a-graph.md').filter(({ language }) => language !== 'sh');
  expect(blocks.length).toBeGreaterThan(5);
  expect(blocks.filter(({ code }) => !example.includes(squeeze(code)))).toEqual([]);
});

test("the README's subgraph is made of the demo's lines", () => {
  const demo = squeeze(find('services/satellites/src/*.ts').map(read).join('\n'));
  const lines = blocksOf('README.md')
    .filter(({ language }) => language === 'ts')
    .flatMap(({ code }) => code.trim().split('\n'));
  expect(lines.length).toBeGreaterThan(5);
  expect(lines.filter((line) => !demo.includes(squeeze(line)))).toEqual([]);
});

const anchorsOf = (page) =>
  Array.from(
    read(page)
      .replaceAll(/^```.*?^```/gms, '')
      .matchAll(/^#+ (.*)/gm),
    ([, title]) =>
      title
        .toLowerCase()
        .replaceAll(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  Array.from(read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g), ([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

test('every link leads to a file and a heading that are there', () => {
  const isGood = ({ file, anchor }) =>
    existsSync(join(root, file)) && (!anchor || anchorsOf(file).includes(anchor));
  expect(
    pages.flatMap((page) => linksOf(page).flatMap((link) => (isGood(link) ? [] : { page, ...link }))),
  ).toEqual([]);
});

test('the index lists every page', () => {
  const listed = new Set(['docs/README.md', ...linksOf('docs/README.md').map(({ file }) => file)]);
  expect(find('docs/**/*.md').filter((page) => !listed.has(page))).toEqual([]);
});

test('the pages that code and templates name are there', () => {
  const files = [
    ...sourceFiles,
    ...find(['packages/cli/templates/project/*/README*', 'infra/**/*.{env,yml}']),
  ];
  const named = files.flatMap((file) => read(file).match(/docs%?\/[\w/-]+\.md/g) ?? []);
  expect(named.length).toBeGreaterThan(3);
  expect(named.filter((page) => !existsSync(join(root, page.replace('%', ''))))).toEqual([]);
});

test('the guides stay under 15,000 words', () => {
  const guides = find(['docs/{clients,teams,operators}/*.md', 'docs/troubleshooting.md']);
  expect(guides.map(read).join(' ').split(/\s+/).length).toBeLessThan(15_000);
});

test('each message under troubleshooting is one that the code gives', () => {
  const source = sourceFiles.map(read).join('\n');
  const parts = Array.from(read('docs/troubleshooting.md').matchAll(/^### `(.*)`$/gm)).flatMap(
    ([, message]) => message.split('…'),
  );
  expect(parts.length).toBeGreaterThan(20);
  expect(parts.filter((part) => !source.includes(part))).toEqual([]);
});

test('each setting that a page names exists', () => {
  const known = `${read('docs/reference/settings.md')} ORRERY_TEST_DATABASE ORRERY_TEST_CONDUIT_DOCUMENT`;
  const named = pages.flatMap((page) => read(page).match(/\bORRERY_[A-Z_]*[A-Z]\b/g) ?? []);
  expect(named.filter((name) => !new RegExp(`\\b${name.replace(/_FILE$/, '')}\\b`).test(known))).toEqual([]);
});
