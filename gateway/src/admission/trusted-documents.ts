import { Failure, type StreamRequest } from '@orrery/runtime';
import { readDocumentManifest } from '@orrery/supergraph/manifest';
import { GraphQLError } from 'graphql';
import { z } from 'zod';
import type { Safelist } from '../config/types.ts';
import { persistedQueries, withoutAlgorithm, type FindQuery } from './persisted-queries.ts';
import type { ListedDocuments, PublishedDocuments } from './published-documents.ts';

const persistedQuery = z.object({ persistedQuery: z.object({ sha256Hash: z.string() }) });

function idIn({ documentId, extensions }: StreamRequest): string {
  return withoutAlgorithm(
    documentId ?? persistedQuery.safeParse(extensions).data?.persistedQuery.sha256Hash ?? '',
  );
}

/** Those in a manifest, and those that the registry has. Undefined with neither. */
export function listDocuments(
  file: string | undefined,
  published: ListedDocuments | undefined,
): ListedDocuments | undefined {
  if (!file) return published;
  const byId = new Map(readDocumentManifest(file).map(([id, body]) => [withoutAlgorithm(id), body]));
  const texts = new Set(byId.values());
  return {
    byId: (id) => byId.get(id) ?? published?.byId(id),
    has: (text) => texts.has(text) || !!published?.has(text),
  };
}

const refuse = (code: string): GraphQLError =>
  new GraphQLError('This server runs only the operations in its list of trusted documents.', {
    extensions: { code },
  });

/** Finds only the listed texts, for a request that names one by its id or quotes it exactly. */
function onlyListed(listed: ListedDocuments): FindQuery {
  return (request) => {
    const { query } = request;
    if (query && !listed.has(query)) throw refuse('QUERY_NOT_IN_SAFELIST');
    const text = query || listed.byId(idIn(request));
    if (!text) throw refuse('PERSISTED_QUERY_NOT_IN_LIST');
    return text;
  };
}

export function queryFinder(
  safelist: Safelist,
  listed: ListedDocuments | undefined,
  published: PublishedDocuments | undefined,
): FindQuery {
  if (safelist === 'enforce') {
    if (listed) return onlyListed(listed);
    throw new Failure(
      "Wrong settings: safelist: 'enforce' needs ORRERY_REGISTRY_URL or ORRERY_TRUSTED_DOCUMENTS.",
    );
  }
  const automatic = persistedQueries();
  if (!listed) return automatic;
  return (request) => {
    const id = request.query ? '' : idIn(request);
    // A client that sends a hash means its own text, whatever another client has published under it.
    const isTaken = !id || (!request.documentId && published?.isMisleading(id));
    return (!isTaken && listed.byId(id)) || automatic(request);
  };
}
