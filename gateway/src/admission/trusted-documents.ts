import { Failure, readTextFile, reasonOf } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import { z } from 'zod';
import { withoutAlgorithm, type FindQuery } from './persisted-queries.ts';

const apolloManifest = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(z.object({ id: z.string(), body: z.string() })),
});

/** Relay's and GraphQL Codegen's. */
const textsById = z.record(z.string(), z.string().includes('{', 'must be the text of an operation'));

const persistedQuery = z.object({ persistedQuery: z.object({ sha256Hash: z.string() }) });

function readManifest(file: string): [string, string][] {
  const text = readTextFile(file);
  try {
    const manifest: unknown = JSON.parse(text);
    if (!['format', 'operations'].some((key) => key in Object(manifest)))
      return Object.entries(textsById.parse(manifest));
    return apolloManifest.parse(manifest).operations.map(({ id, body }) => [id, body]);
  } catch (error) {
    const [issue] = error instanceof z.ZodError ? error.issues : [];
    const reason = issue ? `${issue.path.join('.')}: ${issue.message}` : reasonOf(error);
    throw new Failure(
      `${file} is not an Apollo persisted query manifest, nor Relay's or GraphQL Codegen's: ${reason}.`,
    );
  }
}

/** Finds only the listed texts, for a request that names one by its id or quotes it exactly. */
export function readTrustedDocuments(file: string): FindQuery {
  const byId = new Map(readManifest(file).map(([id, body]) => [withoutAlgorithm(id), body]));
  const bodies = new Set(byId.values());
  const refuse = (code: string): GraphQLError =>
    new GraphQLError('This server runs only the operations in its list of trusted documents.', {
      extensions: { code },
    });

  return ({ query, documentId, extensions }) => {
    if (bodies.has(query)) return query;
    if (query) throw refuse('QUERY_NOT_IN_SAFELIST');
    const id = documentId ?? persistedQuery.safeParse(extensions).data?.persistedQuery.sha256Hash;
    const body = id !== undefined && byId.get(withoutAlgorithm(id));
    if (!body) throw refuse('PERSISTED_QUERY_NOT_IN_LIST');
    return body;
  };
}
