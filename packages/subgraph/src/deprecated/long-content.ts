import { ApiError } from '@orrery/runtime';
import { sql } from 'kysely';
import type { IdLoader } from '../loaders/by-id.ts';

/** @deprecated A long text is read by a later statement, which may see another version. Use `LongText`. */
export interface LongContent {
  readonly id: string;
  readonly shortContent: string | null;
  readonly contentBytes: number;
}

/** @deprecated Use `readSelected`. */
export const contentColumns = [
  sql<string | null>`case when octet_length(content) <= 2000 then content end`.as('shortContent'),
  sql<number>`octet_length(content)`.as('contentBytes'),
] as const;

interface ContentContext {
  readonly loaders: { readonly content: IdLoader<{ readonly content: string }> };
  readonly spend: (bytes: number) => void;
}

/** @deprecated Use `resolveText`. */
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
