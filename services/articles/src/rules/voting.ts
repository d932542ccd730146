import { requireUser, writeReferring } from '@orrery/subgraph';
import { articleNotFound } from '../errors.ts';
import type { Context } from '../loaders.ts';
import type { ArticleModel, Wanted } from '../models.ts';
import { setVote } from '../store/votes.ts';
import { readBack, requireArticle } from './reading.ts';

async function changeVote(
  context: Context,
  givenId: string,
  isFor: boolean,
  wanted: Wanted,
): Promise<ArticleModel> {
  const userId = requireUser(context.caller).id;
  const { id } = await requireArticle(context, givenId);
  return writeReferring(context, { 'votes.user_id': userId }, async (transaction) => {
    if (!(await setVote(transaction, id, userId, isFor))) throw articleNotFound();
    return readBack(context, transaction, id, wanted);
  });
}

export function voteArticle(context: Context, id: string, wanted: Wanted): Promise<ArticleModel> {
  return changeVote(context, id, true, wanted);
}

export function unvoteArticle(context: Context, id: string, wanted: Wanted): Promise<ArticleModel> {
  return changeVote(context, id, false, wanted);
}
