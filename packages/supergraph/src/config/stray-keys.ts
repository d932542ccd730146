import { closest, distance } from 'fastest-levenshtein';
import type { Path } from './read-yaml.ts';

export interface StrayKey {
  readonly path: Path;
  readonly message: string;
  /** Whether it was surely meant to be read. Rover ignores the others, so a team may keep notes of its own there. */
  readonly isFault: boolean;
}

const known = {
  file: ['federation_version', 'subgraphs'],
  subgraph: ['routing_url', 'schema'],
  schema: ['file', 'subgraph_url', 'introspection_headers', 'sdl', 'graphref', 'subgraph'],
};

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : [];

function judge(key: string, level: keyof typeof known): Omit<StrayKey, 'path'> {
  const usual = key.replaceAll(/(?<=[a-z])(?=[A-Z])|[-. ]/g, '_').toLowerCase();
  const nearest =
    known[level].find((name) => name.split('_').includes(usual)) ?? closest(usual, known[level]);
  if (distance(usual, nearest) <= Math.ceil(nearest.length / 4) || nearest.split('_').includes(usual))
    return { isFault: true, message: `is not a key. Did you mean ${nearest}?` };
  if (level === 'subgraph' && known.schema.includes(usual))
    return { isFault: true, message: 'belongs under schema' };
  if (level === 'schema' && known.subgraph.includes(usual))
    return { isFault: true, message: 'belongs beside schema, not under it' };
  return { isFault: false, message: 'is ignored. Start the name of a key of your own with x-' };
}

function strayIn(value: unknown, level: keyof typeof known, path: Path): StrayKey[] {
  return entriesOf(value)
    .filter(([key]) => !known[level].includes(key) && !/^(x-|\.|_)/.test(key))
    .map(([key]) => ({ path: [...path, key], ...judge(key, level) }));
}

/** The keys of a `supergraph.yaml` that nothing reads. */
export function strayKeys(config: unknown): StrayKey[] {
  const child = (parent: unknown, key: string): unknown => new Map(entriesOf(parent)).get(key);
  return [
    ...strayIn(config, 'file', []),
    ...entriesOf(child(config, 'subgraphs')).flatMap(([name, subgraph]) => [
      ...strayIn(subgraph, 'subgraph', ['subgraphs', name]),
      ...strayIn(child(subgraph, 'schema'), 'schema', ['subgraphs', name, 'schema']),
    ]),
  ];
}
