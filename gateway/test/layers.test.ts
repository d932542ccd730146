import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const source = join(import.meta.dirname, '../src');
const layers = [
  'mcp',
  'rest',
  'named',
  'transports',
  'operate',
  'usage',
  'subscriptions',
  'admission',
  'execution',
  'planning',
  'cache',
  'subgraphs',
  'supergraph',
  'config',
];

test('imports between the folders point only down', () => {
  const folders = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).toSorted()).toEqual(layers.toSorted());

  const upward = layers.flatMap((layer, depth) =>
    readdirSync(join(source, layer), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .flatMap((file) =>
        Array.from(readFileSync(join(source, layer, file), 'utf8').matchAll(/'(?:\.\.\/)+([\w-]+)\//g))
          .filter(([, target]) => layers.slice(0, depth).includes(target))
          .map(([, target]) => `${layer}/${file} imports ${target}`),
      ),
  );
  expect(upward).toEqual([]);
});
