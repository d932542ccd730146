import {
  byIdWith,
  byParent,
  countByParent,
  parseUuid,
  type IdLoaderWith,
  type ParentLoader,
  type ServiceContext,
  type ServiceRequest,
  type Slice,
} from '@orrery/subgraph';
import type { CommentModel, Wanted } from './models.ts';
import { commentsByIds, commentsOfParents, countCommentsOfParents, type Parent } from './store.ts';
import type { Tables } from './tables.ts';

export interface CommentsOfParent {
  readonly page: ParentLoader<Slice & Wanted, CommentModel[]>;
  readonly count: ParentLoader<void, number>;
}

export interface Loaders {
  readonly comment: IdLoaderWith<Wanted, CommentModel>;
  readonly ofArticle: CommentsOfParent;
  readonly ofAuthor: CommentsOfParent;
}

export type Context = ServiceContext<Tables, Loaders>;

export function createLoaders(request: ServiceRequest<Tables>): Loaders {
  const commentsOf = (parent: Parent): CommentsOfParent => ({
    page: byParent(parseUuid, (ids, page: Slice & Wanted) => commentsOfParents(request, parent, ids, page), {
      key: `comments.${parent}`,
    }),
    count: countByParent(parseUuid, (ids) => countCommentsOfParents(request.db, parent, ids), {
      key: `comments.${parent}`,
    }),
  });
  return {
    comment: byIdWith(parseUuid, (ids, wanted: Wanted) => commentsByIds(request, ids, wanted), {
      key: 'comments.id',
    }),
    ofArticle: commentsOf('article_id'),
    ofAuthor: commentsOf('author_id'),
  };
}
