import { readDocumentManifest } from '@orrery/supergraph/manifest';
import { GraphQLError } from 'graphql';
import { z } from 'zod';
import { withoutAlgorithm, type FindQuery } from './persisted-queries.ts';

const persistedQuery = z.object({ persistedQuery: z.object({ sha256Hash: z.string() }) });

/** Finds only the listed texts, for a request that names one by its id or quotes it exactly. */
export function readTrustedDocuments(file: string): FindQuery {
  const byId = new Map(readDocumentManifest(file).map(([id, body]) => [withoutAlgorithm(id), body]));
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
