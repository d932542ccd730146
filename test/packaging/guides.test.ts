import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { restClient } from '../endpoints/clients.ts';
import { runExamples } from '../manual/examples.ts';
import { blocksOf, find } from '../manual/pages.ts';
import { emptyFolder, slow, start } from './project.ts';
import { tarball } from './user.ts';

/* The guides for teams, followed in a new project. A block that starts with a file's name is that file, or a change to it. */

const first = 'docs/teams/getting-started.md';
// The tutorial has a project of its own.
const guides = [
  first,
  ...find('docs/teams/*.md').filter((page) => page !== first && !page.includes('joining')),
];

const { cwd, run, edit, orrery } = await emptyFolder('guides');

function applyHunk(text, hunk) {
  const side = (left) =>
    hunk
      .trimEnd()
      .split('\n')
      .filter((line) => !line.startsWith(left))
      .map((line) => `${line.slice(1)}\n`)
      .join('');
  const parts = `\n${text}`.split(`\n${side('+')}`);
  expect(parts, `the file has these lines once:\n${side('+')}`).toHaveLength(2);
  return parts.join(`\n${side('-')}`).slice(1);
}

beforeAll(async () => {
  await run('npm', 'install', tarball);
  await orrery('init');
  await orrery('new', 'books');
  for (const { language, code } of guides.flatMap(blocksOf)) {
    const [head, file] = /^(?:\/\/|#|---?) (\S+\.\w+)\n/.exec(code) ?? [];
    if (!file) continue;
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    if (language === 'diff')
      edit(file, (text) => code.slice(head.length).split('@@\n').reduce(applyHunk, text));
    else writeFileSync(join(cwd, file), code);
  }
  await run('npm', 'run', 'generate');
}, slow);

test('their code compiles, and their tests pass', async () => {
  await run('npm', 'run', 'typecheck');
  expect(await run('npm', 'test')).toMatch(/Test Files +4 passed/);
});

test('their operations, routes and jobs do what they say', async () => {
  const client = await start({ cwd });
  for (const page of guides) await runExamples(page, client, 'long enough');
  await expect.poll(client.output).toContain('indexed a book');

  const rest = restClient(new URL(client.url).origin);
  expect((await rest('GET /api/books/1')).text).toBe('{"title":"Cosmos"}');
  const headers = { authorization: `Token ${await client.signIn('ada', 'long enough')}` };
  expect((await rest('POST /api/books', { headers, body: { book: { name: 'Contact' } } })).text).toBe(
    '{"book":{"name":"Contact","by":"ada"}}',
  );
  const spam =
    'mutation { signUp(data: { username: "s", email: "s@spam.example", password: "long enough" }) { token } }';
  await expect(client.data(spam)).rejects.toThrow('FORBIDDEN');
});
