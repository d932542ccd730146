import { expect } from 'vitest';
import { read } from './pages.ts';

/**
 * An operation and its answer. `<!-- as jane_doe -->` before it names the caller, and `<!-- in fr -->` the
 * language. In the answer, "…" stands for any string.
 */
const example =
  /(?:<!-- (?:as (?<caller>\w+)|in (?<language>\w+)) -->\s+)?```graphql\n(?<query>[^`]+)```\s+```json\n(?<answer>[^`]+)```/g;

/** Runs a page's examples in order. A variable is the last string that an answer had under its name. */
export async function runExamples(page, client, password?) {
  const text = read(page);
  const examples = [...text.matchAll(example)];
  // A block that starts with a file's name is that file, and no request.
  expect(examples, `each operation of ${page} has an answer`).toHaveLength(
    text.match(/```graphql\n(?!#)/g)?.length ?? 0,
  );

  const latest = {};
  function remember(value, name = '') {
    if (typeof value === 'string') latest[name] = value;
    else for (const [key, child] of Object.entries(value ?? {})) remember(child, key);
  }

  for (const { groups, index } of examples) {
    const { caller, language = 'en', query, answer } = groups;
    const { data, errors } = await client.request(query, {
      token: caller && (await client.signIn(caller, password)),
      headers: { 'accept-language': language },
      variables: Object.fromEntries(Object.entries(latest).filter(([name]) => query.includes(`$${name}`))),
    });
    remember(data);
    expect(
      // The manual leaves out `locations`, which say nothing to its reader.
      { data, errors: errors?.map((error) => ({ ...error, locations: undefined })) },
      `${page}:${text.slice(0, index).split('\n').length}`,
    ).toEqual(JSON.parse(answer, (_, value) => (value === '…' ? expect.any(String) : value)));
  }
  return examples.length;
}
