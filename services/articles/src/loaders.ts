import {
  byIdWith,
  byParent,
  countByParent,
  parseIntegerId,
  parseUuid,
  type IdLoaderWith,
  type ParentLoader,
  type ParseId,
  type ServiceRequest,
  type Window,
} from '@orrery/subgraph';
import type { Context as BaseContext, Tables } from './generated/tables.ts';
import type { ArticleModel, Wanted } from './models.ts';
import { articlesOfParents, countArticlesOfParents, type Parent } from './store/by-parent.ts';
import type { ListedArticle, SortKey } from './store/listing.ts';
import { articlesByIds } from './store/reading.ts';

export interface ArticlesOfParent {
  readonly page: ParentLoader<Window<SortKey> & Wanted, ListedArticle[]>;
  readonly count: ParentLoader<void, number>;
}

export interface Loaders {
  /** Only those that the caller may see. */
  readonly article: IdLoaderWith<Wanted, ArticleModel>;
  readonly articlesOf: Readonly<Record<Parent, ArticlesOfParent>>;
}

export type Context = BaseContext<Loaders>;

export function createLoaders(request: ServiceRequest<Tables>): Loaders {
  const articlesOf = (parent: Parent, parseId: ParseId<string | number>): ArticlesOfParent => ({
    page: byParent(parseId, (ids, window: Window<SortKey> & Wanted) =>
      articlesOfParents(request, parent, ids, window),
    ),
    count: countByParent(parseId, (ids) => countArticlesOfParents(request.db, parent, ids)),
  });

  return {
    article: byIdWith(parseUuid, (ids, wanted: Wanted) => articlesByIds(request, ids, wanted)),
    articlesOf: {
      author: articlesOf('author', parseUuid),
      planet: articlesOf('planet', parseIntegerId),
      satellite: articlesOf('satellite', parseIntegerId),
    },
  };
}
