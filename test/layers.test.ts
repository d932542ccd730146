import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

/** From the top down. The files beside these folders are above them all. */
const sources = {
  'gateway/src':
    'mcp rest named transports operate usage subscriptions planner admission execution planning cache subgraphs supergraph config',
  'packages/runtime/src':
    'streams graphql tokens http executor errors process telemetry logging settings text failures',
};

test.each(Object.entries(sources))('in %s, imports point only down', (path, order) => {
  const [source, layers] = [join(import.meta.dirname, '..', path), order.split(' ')];
  const folders = readdirSync(source, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(folders.map(({ name }) => name).toSorted()).toEqual(layers.toSorted());

  const depthOf = (file) => layers.indexOf(file.split(sep)[0]);
  const upward = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) =>
      Array.from(readFileSync(join(source, file), 'utf8').matchAll(/'(\.\.?\/[^']+\.ts)'/g), ([, target]) =>
        join(dirname(file), target),
      )
        .filter((target) => depthOf(target) < depthOf(file))
        .map((target) => `${file} imports ${target}`),
    );
  expect(upward).toEqual([]);
});
