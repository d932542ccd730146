// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  comment_counts: {
    count: ColumnType<number, number | bigint | string, number | bigint | string>;
  };
  comments: {
    id: Generated<string>;
    article_id: string;
    author_id: string | null;
    content: string;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    modified_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  commentCounts: {
    readonly count: number;
  };
  comments: {
    readonly id: string;
    readonly articleId: string;
    readonly authorId: string | null;
    readonly content: string;
    readonly createdAt: string;
    readonly modifiedAt: string | null;
  };
}

/** For `select` and `returning`. */
export const columns = {
  commentCounts: ["comment_counts.count"],
  comments: ["comments.id", "comments.article_id as articleId", "comments.author_id as authorId", "comments.content", "comments.created_at as createdAt", "comments.modified_at as modifiedAt"],
} as const;

export interface Load {
  readonly commentCounts: TableLoader<Tables, "comment_counts", Rows["commentCounts"]>;
  readonly comments: TableLoader<Tables, "comments", Rows["comments"]> & {
    byId(key: unknown): Lookup<Rows["comments"]>;
    /** In the order of createdAt, id. */
    byArticleId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["comments"][]>;
    /** In the order of createdAt, id. */
    pageByArticleId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["comments"]>>;
    countByArticleId(key: unknown): Promise<number>;
    /** In the order of createdAt, id. */
    byAuthorId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["comments"][]>;
    /** In the order of createdAt, id. */
    pageByAuthorId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["comments"]>>;
    countByAuthorId(key: unknown): Promise<number>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, 'Article' | 'User'> = {
  tables: {
    commentCounts: {
      name: "comment_counts",
      columns: {
        count: { name: "count", type: "int8" },
      },
      primaryKey: [],
      unique: [],
      indexed: {},
    },
    comments: {
      name: "comments",
      columns: {
        id: { name: "id", type: "uuid" },
        articleId: { name: "article_id", type: "uuid" },
        authorId: { name: "author_id", type: "uuid", isNullable: true },
        content: { name: "content", type: "text", isLong: true },
        createdAt: { name: "created_at", type: "timestamptz" },
        modifiedAt: { name: "modified_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        articleId: ["createdAt","id"],
        authorId: ["createdAt","id"],
      },
    },
  },
  types: {
    Comment: {
      table: "comments",
      keys: [["id"]],
      links: {
        author: "authorId",
        article: "articleId",
      },
      texts: ["content"],
    },
  },
  pages: {
    PagedComments: "comments",
  },
  owners: {
    Article: "articles",
    User: "auth",
  },
};
