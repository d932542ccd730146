import { ApiError } from '@orrery/runtime';
import { sql } from 'kysely';
import type { IdLoader } from './by-id.ts';

/*
 * A page of rows brings short texts along and leaves long ones behind. A long one is read only if it is
 * selected and the response has room for it, so no query can pull gigabytes into a process.
 */

export interface LongContent {
  readonly id: string;
  readonly shortContent: string | null;
  readonly contentBytes: number;
}

/** Select these in place of a `content` column. */
export const contentColumns = [
  sql<string | null>`case when octet_length(content) <= 2000 then content end`.as('shortContent'),
  sql<number>`octet_length(content)`.as('contentBytes'),
] as const;

interface ContentContext {
  readonly loaders: { readonly content: IdLoader<{ readonly content: string }> };
  readonly spend: (bytes: number) => void;
}

/** The resolver of a `content` field. */
export function resolveContent(
  row: LongContent,
  _: unknown,
  { loaders, spend }: ContentContext,
): string | Promise<string> {
  spend(row.contentBytes);
  return (
    row.shortContent ??
    loaders.content.load(row.id).then((whole) => {
      if (whole) return whole.content;
      throw new ApiError('NOT_FOUND', {
        en: 'It has just been deleted.',
        fr: 'Cet élément vient d’être supprimé.',
      });
    })
  );
}
