import { readFileSync } from 'node:fs';
import { graphqlClient, startGraph } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';

const graph = await startGraph();
afterAll(graph.stop);
const client = graphqlClient(graph.url);

/**
 * An operation and its answer. `<!-- as jane_doe -->` before it names the caller, and `<!-- in fr -->` the
 * language. In the answer, "…" stands for any string.
 */
const example =
  /(?:<!-- (?:as (?<caller>\w+)|in (?<language>\w+)) -->\s+)?```graphql\n(?<query>[^`]+)```\s+```json\n(?<answer>[^`]+)```/g;

/** By field name, the last string that an answer had. An example's variables are taken from here. */
const latest: Record<string, string> = {};

function remember(value: unknown, name = '') {
  if (typeof value === 'string') latest[name] = value;
  else for (const [key, child] of Object.entries(value ?? {})) remember(child, key);
}

// The examples build on each other.
describe('docs/api.md', () => {
  const text = readFileSync(new URL('../docs/api.md', import.meta.url), 'utf8');
  const examples = [...text.matchAll(example)];

  test('has an answer after each operation', () => {
    expect(examples).toHaveLength(text.match(/```graphql/g)?.length ?? Number.NaN);
  });

  for (const { groups = {}, index } of examples) {
    const { caller, language = 'en', query, answer } = groups;
    test(`the example at line ${text.slice(0, index).split('\n').length} gives its answer`, async () => {
      const { data, errors } = await client.request(query, {
        token: caller && (await client.signIn(caller)),
        headers: { 'accept-language': language },
        variables: Object.fromEntries(Object.entries(latest).filter(([name]) => query.includes(`$${name}`))),
      });
      remember(data);
      // The guide leaves out `locations`, which say nothing to its reader.
      expect({ data, errors: errors?.map((error) => ({ ...error, locations: undefined })) }).toEqual(
        JSON.parse(answer, (_, value) => (value === '…' ? expect.any(String) : value)),
      );
    });
  }
});
