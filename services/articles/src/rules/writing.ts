import {
  createOnce,
  parseInput,
  refuseRetiredId,
  requireUser,
  writeReferring,
  type IdsByColumn,
} from '@orrery/subgraph';
import { articleNotFound, staleVersion } from '../errors.ts';
import type { MutationCreateArticleArgs, MutationUpdateArticleArgs } from '../generated/resolvers.ts';
import type { Tables } from '../generated/tables.ts';
import { articlePatchInput, newArticleInput, type NewArticle } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { ArticleModel, Wanted } from '../models.ts';
import * as store from '../store/articles.ts';
import { stampNewArticle, type Moment } from '../store/publishing.ts';
import { articleEvenIfHidden } from '../store/reading.ts';
import { setSubjects, type SubjectIds } from '../store/subjects.ts';
import { announce } from './publishing.ts';
import { readBack, requireArticle } from './reading.ts';

const subjectsIn = ({ planetIds, satelliteIds }: SubjectIds): IdsByColumn<Tables> => ({
  'subjects.planet_id': planetIds,
  'subjects.satellite_id': satelliteIds,
});

function momentOf({ draft, publishedAt }: NewArticle): Moment {
  if (publishedAt !== undefined) return { at: publishedAt };
  return draft ? 'never' : 'now';
}

export function createArticle(
  context: Context,
  args: MutationCreateArticleArgs,
  wanted: Wanted,
): Promise<ArticleModel> {
  const { input } = parseInput(newArticleInput, args);
  const authorId = requireUser(context.caller).id;
  const referred = { 'articles.author_id': authorId, ...subjectsIn(input) };
  return createOnce({
    id: input.id,
    authorId,
    find: (id) => articleEvenIfHidden(context, id, wanted),
    create: () =>
      writeReferring(context, referred, async (transaction) => {
        const id = await store.insertArticle(transaction, authorId, input);
        if (!id) return undefined;
        await refuseRetiredId(transaction, input.id);
        await setSubjects(transaction, id, input);
        const stamped = await stampNewArticle(transaction, id, momentOf(input));
        if (stamped?.isPublic) await announce(transaction, [stamped]);
        return readBack(context, transaction, id, wanted);
      }),
  });
}

export async function updateArticle(
  context: Context,
  args: MutationUpdateArticleArgs,
  wanted: Wanted,
): Promise<ArticleModel> {
  const { input, expectedVersion } = parseInput(articlePatchInput, args);
  const { id } = await requireArticle(context, args.id);
  return writeReferring(context, subjectsIn(input), async (transaction) => {
    const current = await store.lockArticleText(transaction, id);
    if (!current) throw articleNotFound();
    if (expectedVersion !== undefined && expectedVersion !== current.version)
      throw staleVersion(current.version);
    await store.updateArticle(transaction, id, current, input);
    await setSubjects(transaction, id, input);
    return readBack(context, transaction, id, wanted);
  });
}
