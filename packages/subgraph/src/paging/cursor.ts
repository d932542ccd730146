import { hash } from 'node:crypto';
import { z } from 'zod';
import { isStorable } from '../text/storable.ts';

/** A row's place in an order: its sort key, and its id to break ties. */
export interface Position<Key> {
  readonly key: Key;
  readonly id: string;
}

/** A total order of rows. Its name goes into every cursor, so that a cursor from another order is recognised. */
export interface Order<Key> {
  readonly name: string;
  /** Checks the key in a cursor, which a client may have made up. */
  readonly key: z.ZodType<Key>;
}

// Not a signature: a made-up cursor shows nothing that paging would not. It catches one that was damaged.
const checksum = (payload: string): string => hash('sha256', payload, 'base64url').slice(0, 6);

export function encodeCursor<Key>(order: Order<Key>, { key, id }: Position<Key>): string {
  const payload = Buffer.from(JSON.stringify([order.name, key, id])).toString('base64url');
  return payload + checksum(payload);
}

/** Twice what a key that fits in an index can take. */
const longestCursor = 8192;

const parts = z.tuple([z.string(), z.unknown(), z.string().refine(isStorable)]);

export function decodeCursor<Key>(
  order: Order<Key>,
  cursor: string,
): Position<Key> | 'damaged' | 'other order' {
  if (cursor.length > longestCursor) return 'damaged';
  const payload = cursor.slice(0, -6);
  if (cursor !== payload + checksum(payload)) return 'damaged';
  try {
    const [name, key, id] = parts.parse(JSON.parse(Buffer.from(payload, 'base64url').toString()));
    return name === order.name ? { key: order.key.parse(key), id } : 'other order';
  } catch {
    return 'damaged';
  }
}
