import { isAnyOf } from '@orrery/subgraph';
import { sql } from 'kysely';
import type { ArticleModel } from '../models.ts';
import type { Db } from '../tables.ts';
import { articleColumns } from './articles.ts';

/** The articles, among these, that a user has voted for. */
export function votesOfUser(
  db: Db,
  userId: string,
  articleIds: readonly string[],
): Promise<{ id: string }[]> {
  return db
    .selectFrom('votes')
    .select('article_id as id')
    .where('user_id', '=', userId)
    .where(isAnyOf('article_id', articleIds))
    .execute();
}

/** Undefined if the article is gone. Every writer locks the article before its votes, so none can deadlock. */
export async function setVote(
  db: Db,
  articleId: string,
  userId: string,
  isFor: boolean,
): Promise<ArticleModel | undefined> {
  const article = await db
    .selectFrom('articles')
    .select(articleColumns)
    .where('id', '=', articleId)
    .forNoKeyUpdate()
    .executeTakeFirst();
  if (!article) return undefined;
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
  if ((await change.execute()).length === 0) return article;
  const voteCount = article.voteCount + (isFor ? 1 : -1);
  await db.updateTable('articles').set({ vote_count: voteCount }).where('id', '=', articleId).execute();
  return { ...article, voteCount };
}

export async function deleteVotesOfUser(db: Db, userId: string): Promise<void> {
  await db
    .updateTable('articles')
    .set({ vote_count: sql`vote_count - 1` })
    .where('id', 'in', db.selectFrom('votes').select('article_id').where('user_id', '=', userId))
    .execute();
  await db.deleteFrom('votes').where('user_id', '=', userId).execute();
}
