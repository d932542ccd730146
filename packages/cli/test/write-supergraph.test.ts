import { mkdtempDisposableSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeSupergraph } from '../src/graph/write-supergraph.ts';

test('the supergraph is composed again only when a schema, a URL or the file itself has changed', async () => {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'orrery-'));
  const schema = { file: join(folder.path, 'schema.graphql') };
  const file = join(folder.path, 'supergraph.graphql');
  async function write(routingUrl: string) {
    await writeSupergraph(file, [{ name: 'comets', routingUrl, schema }], '1.0.0');
    return { text: readFileSync(file, 'utf8'), inode: statSync(file).ino };
  }

  writeFileSync(schema.file, 'type Query { halley: Int }');
  const first = await write('http://127.0.0.1:1/graphql');
  expect(await write('http://127.0.0.1:1/graphql')).toEqual(first);

  writeFileSync(file, first.text.replace('halley', 'edited'));
  expect((await write('http://127.0.0.1:1/graphql')).text).toBe(first.text);

  expect((await write('http://127.0.0.1:2/graphql')).text).toContain('127.0.0.1:2');

  writeFileSync(schema.file, 'type Query { encke: Int }');
  expect((await write('http://127.0.0.1:2/graphql')).text).toContain('encke');
});
