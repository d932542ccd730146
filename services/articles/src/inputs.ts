import {
  atLeast,
  dateTime,
  fault,
  listOf,
  newUuid,
  optional,
  pageSize,
  sliceInput,
  text,
  trimmedText,
} from '@orrery/subgraph';
import { z } from 'zod';
import { formsOfTag, maxTagLength, normalTag, withoutRepeats } from './tags.ts';

const tags = listOf(trimmedText(maxTagLength).transform(normalTag), 100)
  .transform((given): unknown[] => withoutRepeats(given))
  .pipe(listOf(z.string(), 20));

const editable = z.object({
  headline: text(255),
  content: text(100_000),
  tags,
  planetIds: listOf(z.string(), 50),
  satelliteIds: listOf(z.string(), 50),
});

export const newArticleInput = z.object({
  input: editable
    .extend({
      id: optional(newUuid),
      tags: optional(tags),
      planetIds: optional(editable.shape.planetIds),
      satelliteIds: optional(editable.shape.satelliteIds),
      draft: z.boolean(),
      publishedAt: optional(dateTime),
    })
    .refine(({ draft, publishedAt }) => !draft || publishedAt === undefined, {
      ...fault({ en: 'Must not be given for a draft.', fr: 'Ne doit pas être fourni pour un brouillon.' }),
      path: ['publishedAt'],
    }),
});
export type NewArticle = z.output<typeof newArticleInput>['input'];

export const articlePatchInput = z.object({
  input: editable.partial(),
  expectedVersion: optional(z.number()),
});
export type ArticlePatch = z.output<typeof articlePatchInput>['input'];

export const publishInput = z.object({ at: optional(dateTime) });

const filter = z.object({
  search: optional(z.string()),
  tags: optional(listOf(z.string(), 100).transform((given) => given.flatMap(formsOfTag))),
  authorId: optional(z.string()),
  publishedAt: optional(z.object({ from: optional(dateTime), to: optional(dateTime) })),
  unpublished: z.boolean(),
});
export type Filter = z.output<typeof filter>;

const sorting = z
  .object({ field: z.enum(['PUBLISHED_AT', 'HEADLINE', 'VOTES']), direction: z.enum(['ASC', 'DESC']) })
  .nullish()
  .transform((given) => given ?? newestFirst);

export interface Sorting {
  readonly field: 'PUBLISHED_AT' | 'HEADLINE' | 'VOTES';
  readonly direction: 'ASC' | 'DESC';
}

export const newestFirst: Sorting = { field: 'PUBLISHED_AT', direction: 'DESC' };

export const selectionInput = z.object({ filter: optional(filter), orderBy: sorting });

export const findArticlesInput = selectionInput
  .extend({ ...sliceInput.shape, page: optional(atLeast(1)) })
  .transform(({ page, ...rest }) => ({
    ...rest,
    offset: page === undefined ? rest.offset : (page - 1) * rest.limit,
  }))
  .refine(({ offset }) => offset < 2 ** 31, {
    ...fault({ en: 'Is too large.', fr: 'Est trop grand.' }),
    path: ['page'],
  });

export const tagsInput = z.object({ limit: pageSize });
