import {
  appendEvent,
  createOnce,
  parseInput,
  refuseRetiredId,
  requireUser,
  retireId,
  writeReferring,
  type Referral,
} from '@orrery/subgraph';
import { articleNotFound, staleVersion } from '../errors.ts';
import type { MutationCreateArticleArgs, MutationUpdateArticleArgs } from '../generated/resolvers.ts';
import { articlePatchInput, newArticleInput } from '../inputs.ts';
import type { Context } from '../loaders.ts';
import type { ArticleModel } from '../models.ts';
import { planets, satellites, users } from '../references.ts';
import * as store from '../store/articles.ts';
import { setSubjects, type SubjectIds } from '../store/subjects.ts';
import type { Tables } from '../tables.ts';
import { announceIfDue } from './publishing.ts';
import { requireArticle } from './reading.ts';

function subjectReferrals({ planetIds = [], satelliteIds = [] }: SubjectIds): Referral<Tables>[] {
  return [
    { to: planets, ids: planetIds },
    { to: satellites, ids: satelliteIds },
  ];
}

export function createArticle(context: Context, args: MutationCreateArticleArgs): Promise<ArticleModel> {
  const { input } = parseInput(newArticleInput, args);
  const authorId = requireUser(context.caller).id;
  const referrals = [{ to: users, ids: [authorId], vouched: true }, ...subjectReferrals(input)];
  return createOnce({
    id: input.id,
    authorId,
    find: (id) => store.articleEvenIfHidden(context.db, id),
    create: () =>
      writeReferring(context, referrals, async (transaction) => {
        const article = await store.insertArticle(transaction, authorId, input);
        if (!article) return undefined;
        await refuseRetiredId(transaction, input.id);
        await setSubjects(transaction, article, input);
        await announceIfDue(transaction, article.id);
        return article;
      }),
  });
}

export async function updateArticle(
  context: Context,
  args: MutationUpdateArticleArgs,
): Promise<ArticleModel> {
  const { input, expectedVersion } = parseInput(articlePatchInput, args);
  const { id } = await requireArticle(context, args.id);
  return writeReferring(context, subjectReferrals(input), async (transaction) => {
    const current = await store.lockArticleText(transaction, id);
    if (!current) throw articleNotFound();
    if (expectedVersion !== undefined && expectedVersion !== current.version)
      throw staleVersion(current.version);
    const article = await store.updateArticle(transaction, id, current, input);
    await setSubjects(transaction, article, input);
    return article;
  });
}

export async function deleteArticle(context: Context, givenId: string): Promise<boolean> {
  const { id } = await requireArticle(context, givenId);
  return context.db.transaction().execute(async (transaction) => {
    if (!(await store.deleteArticle(transaction, id))) throw articleNotFound();
    await retireId(transaction, id);
    await appendEvent(transaction, { type: 'Article.deleted', id });
    return true;
  });
}
