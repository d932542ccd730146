import { isAnyOf } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { Db } from '../generated/tables.ts';
import { mostArticles } from './deleted-authors.ts';

/** False if the article is gone. Every writer locks the article before its votes, so none can deadlock. */
export async function setVote(db: Db, articleId: string, userId: string, isFor: boolean): Promise<boolean> {
  const article = await db
    .selectFrom('articles')
    .select('vote_count')
    .where('id', '=', articleId)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!article) return false;
  const change = isFor
    ? db
        .insertInto('votes')
        .values({ article_id: articleId, user_id: userId })
        .onConflict((conflict) => conflict.doNothing())
        .returning('user_id')
    : db
        .deleteFrom('votes')
        .where('article_id', '=', articleId)
        .where('user_id', '=', userId)
        .returning('user_id');
  if ((await change.execute()).length === 0) return true;
  const voteCount = article.vote_count + (isFor ? 1 : -1);
  await db.updateTable('articles').set({ vote_count: voteCount }).where('id', '=', articleId).execute();
  return true;
}

export async function deleteVotesOfUser(db: Db, userId: string, limit: number): Promise<number> {
  const votes = await db
    .selectFrom('votes')
    .select('article_id')
    .where('user_id', '=', userId)
    .orderBy('article_id')
    .limit(Math.min(limit, mostArticles))
    .execute();
  const ids = votes.map((vote) => vote.article_id);
  if (ids.length === 0) return 0;
  await db
    .updateTable('articles')
    .set({ vote_count: sql`vote_count - 1` })
    .where(isAnyOf('id', ids))
    .execute();
  await db.deleteFrom('votes').where('user_id', '=', userId).where(isAnyOf('article_id', ids)).execute();
  return ids.length;
}
