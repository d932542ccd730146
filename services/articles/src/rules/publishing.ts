import { appendEvent, parseInput } from '@orrery/subgraph';
import type { Transaction } from 'kysely';
import { alreadyPublic, articleNotFound } from '../errors.ts';
import type { MutationPublishArticleArgs } from '../generated/resolvers.ts';
import { publishInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { ArticleModel } from '../models.ts';
import { articleEvenIfHidden } from '../store/articles.ts';
import { hasDueArticle, markAnnounced, setPublishingTime } from '../store/publishing.ts';
import type { Db, Tables } from '../tables.ts';
import { requireArticle } from './reading.ts';

/**
 * Logs the event of an article that has become public, or of a batch of them when no id is given.
 * The mark and the event commit together, so it fires once, however late and on however many replicas.
 */
export async function announceIfDue(transaction: Transaction<Tables>, id?: string): Promise<number> {
  const due = await markAnnounced(transaction, id);
  for (const article of due) {
    await appendEvent(transaction, { type: 'Article.published', id: article.id, topics: article.tags });
  }
  return due.length;
}

export async function announceScheduled(db: Db): Promise<void> {
  while (await hasDueArticle(db)) {
    // None, if another replica has taken them.
    if ((await db.transaction().execute(announceIfDue)) === 0) return;
  }
}

export async function publishArticle(
  context: Context,
  args: MutationPublishArticleArgs,
): Promise<ArticleModel> {
  const { at } = parseInput(publishInput, args);
  const { id } = await requireArticle(context, args.id);
  return context.db.transaction().execute(async (transaction) => {
    const changed = await setPublishingTime(transaction, id, at);
    const article = changed ?? (await articleEvenIfHidden(transaction, id));
    if (!article) throw articleNotFound();
    if (!changed && at !== undefined && Date.parse(at) > Date.now()) throw alreadyPublic();
    await announceIfDue(transaction, id);
    return article;
  });
}
