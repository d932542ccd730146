import {
  byId,
  byParent,
  countByParent,
  parseUuid,
  type IdLoader,
  type ParentLoader,
  type ServiceContext,
  type ServiceRequest,
  type Slice,
} from '@orrery/subgraph';
import type { CommentModel } from './models.ts';
import {
  commentsByIds,
  commentsOfParents,
  contentsByIds,
  countCommentsOfParents,
  type Parent,
} from './store.ts';
import type { Tables } from './tables.ts';

export interface CommentsOfParent {
  readonly page: ParentLoader<Slice, CommentModel[]>;
  readonly count: ParentLoader<void, number>;
}

export interface Loaders {
  readonly comment: IdLoader<CommentModel>;
  readonly content: IdLoader<{ content: string }>;
  readonly ofArticle: CommentsOfParent;
  readonly ofAuthor: CommentsOfParent;
}

export type Context = ServiceContext<Tables, Loaders>;

export function createLoaders({ db }: ServiceRequest<Tables>): Loaders {
  const commentsOf = (parent: Parent): CommentsOfParent => ({
    page: byParent(parseUuid, (ids, slice: Slice) => commentsOfParents(db, parent, ids, slice)),
    count: countByParent(parseUuid, (ids) => countCommentsOfParents(db, parent, ids)),
  });
  return {
    comment: byId(parseUuid, (ids) => commentsByIds(db, ids)),
    content: byId(parseUuid, (ids) => contentsByIds(db, ids)),
    ofArticle: commentsOf('article_id'),
    ofAuthor: commentsOf('author_id'),
  };
}
