import { operationsOf, startSubgraph } from '@orrery/testing';
import fc from 'fast-check';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { expect, test } from 'vitest';
import { service } from '../src/service.ts';

test('the compiled path with named statements and the reference without them give the same answers', async () => {
  await using compiled = await startSubgraph(service);
  const env = { ORRERY_EXECUTOR: 'reference', ORRERY_DATABASE_PREPARED_STATEMENTS: 'off' };
  await using reference = await startSubgraph(service, { databaseUrl: compiled.databaseUrl, env });
  const { findArticles } = await compiled.data('{ findArticles(limit: 1) { articles { id } } }');
  const sizes = [0, 2, null, 101];
  const values = {
    id: [findArticles.articles[0].id, 'none'],
    first: sizes,
    limit: sizes,
    offset: [0, 11],
    after: [null, 'damaged'],
  };

  async function ask(subgraph, { query, variables }) {
    const { data, errors = [] } = await subgraph.request(query, {
      variables,
      headers: { 'x-request-id': 'same' },
    });
    // The order of errors follows that in which statements end.
    return JSON.stringify([data, errors.map((error) => JSON.stringify(error)).toSorted()]);
  }
  await fc.assert(
    fc.asyncProperty(
      operationsOf(buildClientSchema(await compiled.data(getIntrospectionQuery())), values),
      async (operation) => {
        expect(await ask(compiled, operation)).toBe(await ask(reference, operation));
      },
    ),
    { seed: 5, numRuns: 150, endOnFailure: true },
  );
});
