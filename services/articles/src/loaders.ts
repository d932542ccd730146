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
  readonly articlesOf: (parent: Parent) => ArticlesOfParent;
}

export type Context = BaseContext<Loaders>;

export function createLoaders(request: ServiceRequest<Tables>): Loaders {
  const byKind: Partial<Record<Parent, ArticlesOfParent>> = {};

  function articlesOf(parent: Parent): ArticlesOfParent {
    const parseId: ParseId<string | number> = parent === 'author' ? parseUuid : parseIntegerId;
    const keyed = parent === 'author' ? { key: 'articles.author_id' } : {};
    return (byKind[parent] ??= {
      page: byParent(
        parseId,
        (ids, window: Window<SortKey> & Wanted) => articlesOfParents(request, parent, ids, window),
        keyed,
      ),
      count: countByParent(parseId, (ids) => countArticlesOfParents(request.db, parent, ids), keyed),
    });
  }

  return {
    article: byIdWith(parseUuid, (ids, wanted: Wanted) => articlesByIds(request, ids, wanted), {
      key: 'articles.id',
    }),
    articlesOf,
  };
}
