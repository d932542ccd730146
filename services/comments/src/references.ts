import { accountGone, parseUuid, retireIds, type Reference } from '@orrery/subgraph';
import { articleNotFound } from './errors.ts';
import { articlesByKey, usersByKey } from './generated/calls.ts';
import { deleteCommentsOfArticle, removeAuthor } from './store.ts';
import type { Tables } from './tables.ts';

export const users: Reference<Tables> = {
  entity: 'User',
  lookUp: usersByKey,
  parseId: parseUuid,
  missing: accountGone,
  storedIn: ['comments.author_id'],
  forget: (transaction, id, { limit }) => removeAuthor(transaction, id, limit),
};

/** Look-ups are anonymous, so only a public article counts as being there. */
export const articles: Reference<Tables> = {
  entity: 'Article',
  lookUp: articlesByKey,
  parseId: parseUuid,
  missing: articleNotFound,
  storedIn: ['comments.article_id'],
  async forget(transaction, articleId, { limit }): Promise<number> {
    const deleted = await deleteCommentsOfArticle(transaction, articleId, limit);
    await retireIds(
      transaction,
      deleted.map(({ id }) => id),
    );
    return deleted.length;
  },
};
