import {
  byId,
  byParent,
  countByParent,
  parseIntegerId,
  parseUuid,
  type IdLoader,
  type ParentLoader,
  type ParseId,
  type ServiceContext,
  type ServiceRequest,
  type Window,
} from '@orrery/subgraph';
import type { ArticleModel } from './models.ts';
import { articlesByIds, contentsByIds } from './store/articles.ts';
import { articlesOfParents, countArticlesOfParents, type Parent } from './store/by-parent.ts';
import type { ListedArticle, SortKey } from './store/listing.ts';
import { subjectsOfArticles, type Subject } from './store/subjects.ts';
import { votesOfUser } from './store/votes.ts';
import type { Tables } from './tables.ts';

export interface ArticlesOfParent {
  readonly page: ParentLoader<Window<SortKey>, ListedArticle[]>;
  readonly count: ParentLoader<void, number>;
}

export interface Loaders {
  /** Only those that the caller may see. */
  readonly article: IdLoader<ArticleModel>;
  readonly content: IdLoader<{ content: string }>;
  readonly subjects: ParentLoader<void, Subject[]>;
  /** By article, the caller's vote. */
  readonly myVote: IdLoader<object>;
  readonly articlesOf: (parent: Parent) => ArticlesOfParent;
}

export type Context = ServiceContext<Tables, Loaders>;

export function createLoaders({ db, caller }: ServiceRequest<Tables>): Loaders {
  const byKind: Partial<Record<Parent, ArticlesOfParent>> = {};

  function articlesOf(parent: Parent): ArticlesOfParent {
    const parseId: ParseId<string | number> = parent === 'author' ? parseUuid : parseIntegerId;
    return (byKind[parent] ??= {
      page: byParent(parseId, (ids, window: Window<SortKey>) => articlesOfParents(db, parent, ids, window)),
      count: countByParent(parseId, (ids) => countArticlesOfParents(db, parent, ids)),
    });
  }

  return {
    article: byId(parseUuid, (ids) => articlesByIds(db, ids, caller)),
    content: byId(parseUuid, (ids) => contentsByIds(db, ids)),
    subjects: byParent(parseUuid, (ids) => subjectsOfArticles(db, ids)),
    myVote: byId(parseUuid, async (ids) => (caller.signedIn ? votesOfUser(db, caller.id, ids) : [])),
    articlesOf,
  };
}
