import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { z } from 'zod';

const apolloManifest = z.object({
  format: z.literal('apollo-persisted-query-manifest'),
  version: z.literal(1),
  operations: z.array(z.object({ id: z.string(), body: z.string() })),
});

/** Relay's and GraphQL Codegen's. */
const textsById = z.record(z.string(), z.string().includes('{', 'must be the text of an operation'));

/** The ids and texts in a manifest of trusted documents. */
export function readDocumentManifest(file: string): [string, string][] {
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
