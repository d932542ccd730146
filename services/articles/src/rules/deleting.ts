import { appendEvents, retireIds, type CleanUp } from '@orrery/subgraph';
import type { Transaction } from 'kysely';
import { articleNotFound } from '../errors.ts';
import type { Tables } from '../generated/tables.ts';
import type { Context } from '../loaders.ts';
import * as store from '../store/articles.ts';
import { deleteUnpublished, removeAuthor } from '../store/deleted-authors.ts';
import { deleteVotesOfUser } from '../store/votes.ts';
import { requireArticle } from './reading.ts';

async function recordDeletions(transaction: Transaction<Tables>, ids: readonly string[]): Promise<void> {
  await retireIds(transaction, ids);
  await appendEvents(
    transaction,
    ids.map((id) => ({ type: 'Article.deleted', id })),
  );
}

export async function deleteArticle(context: Context, givenId: string): Promise<boolean> {
  const { id } = await requireArticle(context, givenId);
  return context.db.transaction().execute(async (transaction) => {
    if (!(await store.deleteArticle(transaction, id))) throw articleNotFound();
    await recordDeletions(transaction, [id]);
    return true;
  });
}

/** Deletes a batch of a deleted user's drafts and scheduled articles. With no author, those that an earlier version left. */
export async function purgeUnpublished(
  transaction: Transaction<Tables>,
  authorId: string | null,
  cleanUp: { limit: number; deletedAt?: string },
): Promise<number> {
  const ids = await deleteUnpublished(transaction, authorId, cleanUp);
  await recordDeletions(transaction, ids);
  return ids.length;
}

/** A deleted user's drafts and votes go. What they have published stays, with no author. */
export async function forgetUser(
  transaction: Transaction<Tables>,
  id: string,
  cleanUp: CleanUp,
): Promise<number> {
  return (
    (await purgeUnpublished(transaction, id, cleanUp)) ||
    (await deleteVotesOfUser(transaction, id, cleanUp.limit)) ||
    removeAuthor(transaction, id, cleanUp.limit)
  );
}
