import { z } from 'zod';

/** An object in a subgraph's data, or in the tree that several subgraphs' data are merged into. */
export type DataObject = Record<string, unknown>;

export function isDataObject(value: unknown): value is DataObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const subgraphError = z.object({
  message: z.string().catch(''),
  path: z
    .array(z.union([z.string(), z.number()]))
    .optional()
    .catch(undefined),
  extensions: z.record(z.string(), z.unknown()).catch({}),
});

export type SubgraphError = z.output<typeof subgraphError>;

export interface SubgraphAnswer {
  readonly data: DataObject | undefined;
  readonly errors: readonly SubgraphError[];
}

/** A GraphQL result, or undefined for anything else. */
export function toSubgraphAnswer(value: unknown): SubgraphAnswer | undefined {
  if (!isDataObject(value)) return undefined;
  const data = isDataObject(value.data) ? value.data : undefined;
  const errors = Array.isArray(value.errors)
    ? value.errors.map((error) => subgraphError.parse(isDataObject(error) ? error : {}))
    : [];
  return data || errors.length > 0 ? { data, errors } : undefined;
}

export function parseSubgraphAnswer(body: Buffer): SubgraphAnswer | undefined {
  try {
    return toSubgraphAnswer(JSON.parse(body.toString()));
  } catch {
    return undefined;
  }
}
