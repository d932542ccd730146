import { appendEvents, parseInput } from '@orrery/subgraph';
import type { Transaction } from 'kysely';
import { alreadyPublic } from '../errors.ts';
import type { MutationPublishArticleArgs } from '../generated/resolvers.ts';
import type { Db, Tables } from '../generated/tables.ts';
import { publishInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { ArticleModel, Wanted } from '../models.ts';
import { hasDueArticle, markAnnounced, setPublishingTime, type Announcement } from '../store/publishing.ts';
import { formsOfTag } from '../tags.ts';
import { readBack, requireArticle } from './reading.ts';

/** Their marks and their events commit together, so each fires once, however late and on however many replicas. */
export function announce(transaction: Transaction<Tables>, articles: readonly Announcement[]): Promise<void> {
  return appendEvents(
    transaction,
    articles.map(({ id, tags }) => ({ type: 'Article.published', id, topics: tags.flatMap(formsOfTag) })),
  );
}

async function announceBatch(transaction: Transaction<Tables>): Promise<number> {
  const due = await markAnnounced(transaction);
  await announce(transaction, due);
  return due.length;
}

export async function announceScheduled(db: Db, signal: AbortSignal): Promise<void> {
  while (!signal.aborted && (await hasDueArticle(db))) {
    // None, if another replica has taken them.
    if ((await db.transaction().execute(announceBatch)) === 0) return;
  }
}

export async function publishArticle(
  context: Context,
  args: MutationPublishArticleArgs,
  wanted: Wanted,
): Promise<ArticleModel> {
  const { at } = parseInput(publishInput, args);
  const { id } = await requireArticle(context, args.id);
  return context.db.transaction().execute(async (transaction) => {
    const changed = await setPublishingTime(transaction, id, at === undefined ? 'now' : { at });
    const article = await readBack(context, transaction, id, wanted);
    if (!changed && at !== undefined && Date.parse(at) > Date.now()) throw alreadyPublic();
    if (changed?.isPublic) await announce(transaction, [changed]);
    return article;
  });
}
