import type { IncomingHttpHeaders } from 'node:http';
import { decodeText, ExactNumber, parseExactJson } from '@orrery/runtime';
import { z } from 'zod';
import type { SubgraphOptions } from '../config/types.ts';

/** An object in a subgraph's data, or in the tree that several subgraphs' data are merged into. */
export type DataObject = Record<string, unknown>;

export function isDataObject(value: unknown): value is DataObject {
  return (
    typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof ExactNumber)
  );
}

/** Two places must not share an object, since a later call may add different things to each. */
export function copyOf(source: DataObject): DataObject {
  const copy = { ...source };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyValue(copy[key]);
  return copy;
}

export function copyValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyValue);
  return isDataObject(value) ? copyOf(value) : value;
}

const subgraphError = z.object({
  message: z.string().catch(''),
  path: z
    .array(z.union([z.string(), z.number()]))
    .optional()
    .catch(undefined),
  extensions: z.record(z.string(), z.unknown()).catch({}),
});

export interface SubgraphError extends z.output<typeof subgraphError> {
  /** Whether clients see its message even if it has no code. */
  readonly isPublic?: boolean;
}

export interface SubgraphAnswer {
  readonly data: DataObject | undefined;
  readonly errors: readonly SubgraphError[];
  /** If they are to reach the client. */
  readonly extensions?: DataObject | undefined;
  /** What a kit subgraph says that it was made from, unchecked. */
  readonly facts?: unknown;
  /** If it came over HTTP. */
  headers?: IncomingHttpHeaders;
  body?: Buffer;
  /** How many of its entities came from the cache, and why the rest cannot be kept. */
  cache?: { readonly hits: number; readonly reason?: string | undefined };
}

export type Reading = Pick<SubgraphOptions, 'errors' | 'extensions'>;

/** A GraphQL result, or undefined for anything else. */
export function toSubgraphAnswer(value: unknown, reading: Reading): SubgraphAnswer | undefined {
  if (!isDataObject(value)) return undefined;
  const data = isDataObject(value.data) ? value.data : undefined;
  const errors = (value.errors ? [value.errors].flat() : []).map((error: unknown) => ({
    ...subgraphError.parse(isDataObject(error) ? error : { message: error }),
    isPublic: reading.errors === 'all',
  }));
  const given = isDataObject(value.extensions) ? value.extensions : undefined;
  const extensions = reading.extensions ? given : undefined;
  return data || errors.length > 0 ? { data, errors, extensions, facts: given?.cache } : undefined;
}

export function parseSubgraphAnswer(
  body: Buffer,
  contentType: string | undefined,
  reading: Reading,
): SubgraphAnswer | undefined {
  try {
    const charset = /charset="?(?!utf-?8)([\w-]+)/i.exec(contentType ?? '')?.[1];
    // 0xef begins a byte order mark.
    return toSubgraphAnswer(
      parseExactJson(charset || body[0] === 0xef ? decodeText(body, charset) : body.toString()),
      reading,
    );
  } catch {
    return undefined;
  }
}
