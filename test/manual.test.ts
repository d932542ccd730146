import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const root = join(import.meta.dirname, '..');
const read = (path) => readFileSync(join(root, path), 'utf8');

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
  const section = read('docs/kit.md')
    .split(/^## /m)
    .find((text) => text.startsWith(`\`orrery/${name}\``));
  const tables = section.split('\n\n').filter((text) => text.startsWith('| export '));
  const listed = tables
    .flatMap((table) => table.match(/^\|[^|]*/gm))
    .flatMap((cell) => cell.match(/(?<=`)\w+(?=`)/g) ?? []);
  expect(listed.toSorted()).toEqual(exportsOf(file).toSorted());
});

test("the tutorial's code is the example's", () => {
  const squeeze = (text) => text.replaceAll(/\s+/g, ' ').trim();
  const files = globSync('examples/events/{services,infra}/**/*.{ts,graphql,sql,yaml}', { cwd: root });
  const example = squeeze(files.map(read).join('\n'));
  const blocks = Array.from(
    read('docs/tutorial.md').matchAll(/^```(?:ts|graphql|sql|yaml)\n(.*?)^```/gms),
    ([, code]) => squeeze(code),
  );
  expect(blocks.length).toBeGreaterThan(5);
  expect(blocks.filter((code) => !example.includes(code))).toEqual([]);
});

const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a page and a heading that are there', () => {
  const broken = globSync(['README.md', 'docs/*.md'], { cwd: root }).flatMap((page) =>
    Array.from(read(page).matchAll(/\]\(([\w./-]*\.md)?(?:#([\w-]+))?\)/g)).flatMap(
      ([link, file, anchor]) => {
        const anchors = anchorsOf(file ? join(dirname(page), file) : page);
        return anchor && !anchors.includes(anchor) ? `${page}: ${link}` : [];
      },
    ),
  );
  expect(broken).toEqual([]);
});
