import { requireUser, writeReferring } from '@orrery/subgraph';
import { articleNotFound } from '../errors.ts';
import type { Context } from '../loaders.ts';
import type { ArticleModel } from '../models.ts';
import { users } from '../references.ts';
import { setVote } from '../store/votes.ts';
import { requireArticle } from './reading.ts';

async function changeVote(context: Context, givenId: string, isFor: boolean): Promise<ArticleModel> {
  const userId = requireUser(context.caller).id;
  const { id } = await requireArticle(context, givenId);
  const article = await writeReferring(
    context,
    [{ to: users, ids: [userId], vouched: true }],
    (transaction) => setVote(transaction, id, userId, isFor),
  );
  if (!article) throw articleNotFound();
  return article;
}

export function voteArticle(context: Context, id: string): Promise<ArticleModel> {
  return changeVote(context, id, true);
}

export function unvoteArticle(context: Context, id: string): Promise<ArticleModel> {
  return changeVote(context, id, false);
}
