import { Failure, readTextFile, reasonOf } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import { z } from 'zod';
import type { FindQuery } from './persisted-queries.ts';

const manifestFormat = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(z.object({ id: z.string(), body: z.string() })),
});

const persistedQuery = z.object({ persistedQuery: z.object({ sha256Hash: z.string() }) });

function readManifest(file: string): z.output<typeof manifestFormat> {
  const text = readTextFile(file);
  try {
    return manifestFormat.parse(JSON.parse(text));
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const reason = issue ? `${issue.path.join('.')}: ${issue.message}` : reasonOf(error);
    throw new Failure(`${file} is not an Apollo persisted query manifest: ${reason}.`);
  }
}

/** Finds only the listed texts, for a request that names one by its id or quotes it exactly. */
export function readTrustedDocuments(file: string): FindQuery {
  const byId = new Map(readManifest(file).operations.map(({ id, body }) => [id, body]));
  const bodies = new Set(byId.values());
  const refuse = (code: string): GraphQLError =>
    new GraphQLError('This server runs only the operations in its list of trusted documents.', {
      extensions: { code },
    });

  return ({ query, extensions }) => {
    if (bodies.has(query)) return query;
    if (query) throw refuse('QUERY_NOT_IN_SAFELIST');
    const id = persistedQuery.safeParse(extensions).data?.persistedQuery.sha256Hash;
    const body = id !== undefined && byId.get(id);
    if (!body) throw refuse('PERSISTED_QUERY_NOT_IN_LIST');
    return body;
  };
}
