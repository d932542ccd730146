import { Failure, readTextFile, reasonOf } from '@orrery/runtime';
import { GraphQLError } from 'graphql';
import { z } from 'zod';

const manifestFormat = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(z.object({ id: z.string(), body: z.string() })),
});

const persistedQuery = z.object({ persistedQuery: z.object({ sha256Hash: z.string() }) });

/** The listed text for a request that names a document by its id or quotes it exactly; else the refusal. */
export type TrustedDocuments = (request: {
  query?: string | null;
  extensions?: unknown;
}) => string | GraphQLError;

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

export function readTrustedDocuments(file: string): TrustedDocuments {
  const byId = new Map(readManifest(file).operations.map(({ id, body }) => [id, body]));
  const bodies = new Set(byId.values());
  const refuse = (code: string): GraphQLError =>
    new GraphQLError('This server runs only the operations in its list of trusted documents.', {
      extensions: { code },
    });

  return ({ query, extensions }) => {
    if (query) return bodies.has(query) ? query : refuse('QUERY_NOT_IN_SAFELIST');
    const id = persistedQuery.safeParse(extensions).data?.persistedQuery.sha256Hash;
    return (id !== undefined && byId.get(id)) || refuse('PERSISTED_QUERY_NOT_IN_LIST');
  };
}
