// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from 'orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  articles: {
    id: Generated<number>;
    slug: ColumnType<string, never, never>;
    author_id: string;
    title: string;
    description: string;
    body: string;
    tags: Generated<string[]>;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    updated_at: ColumnType<string, string | Date | undefined, string | Date>;
  };
  comments: {
    id: Generated<number>;
    article_id: number;
    author_id: string;
    body: string;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
  };
  favorites: {
    article_id: number;
    user_id: string;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  articles: {
    readonly id: number;
    readonly slug: string;
    readonly authorId: string;
    readonly title: string;
    readonly description: string;
    readonly body: string;
    readonly tags: string[];
    readonly createdAt: string;
    readonly updatedAt: string;
  };
  comments: {
    readonly id: number;
    readonly articleId: number;
    readonly authorId: string;
    readonly body: string;
    readonly createdAt: string;
  };
  favorites: {
    readonly articleId: number;
    readonly userId: string;
  };
}

/** For `select` and `returning`. */
export const columns = {
  articles: ["articles.id", "articles.slug", "articles.author_id as authorId", "articles.title", "articles.description", "articles.body", "articles.tags", "articles.created_at as createdAt", "articles.updated_at as updatedAt"],
  comments: ["comments.id", "comments.article_id as articleId", "comments.author_id as authorId", "comments.body", "comments.created_at as createdAt"],
  favorites: ["favorites.article_id as articleId", "favorites.user_id as userId"],
} as const;

export interface Load {
  readonly articles: TableLoader<Tables, "articles", Rows["articles"]> & {
    byId(key: unknown): Lookup<Rows["articles"]>;
    bySlug(key: unknown): Lookup<Rows["articles"]>;
    /** In the order of id descending. */
    byAuthorId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["articles"][]>;
    /** In the order of id descending. */
    pageByAuthorId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["articles"]>>;
    countByAuthorId(key: unknown): Promise<number>;
  };
  readonly comments: TableLoader<Tables, "comments", Rows["comments"]> & {
    byId(key: unknown): Lookup<Rows["comments"]>;
    /** In the order of id descending. */
    byArticleId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["comments"][]>;
    /** In the order of id descending. */
    pageByArticleId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["comments"]>>;
    countByArticleId(key: unknown): Promise<number>;
    /** In the order of id. */
    byAuthorId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["comments"][]>;
    /** In the order of id. */
    pageByAuthorId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["comments"]>>;
    countByAuthorId(key: unknown): Promise<number>;
  };
  readonly favorites: TableLoader<Tables, "favorites", Rows["favorites"]> & {
    byArticleIdAndUserId(key1: unknown, key2: unknown): Lookup<Rows["favorites"]>;
    /** In the order of userId. */
    byArticleId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["favorites"][]>;
    /** In the order of userId. */
    pageByArticleId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["favorites"]>>;
    countByArticleId(key: unknown): Promise<number>;
    /** In the order of articleId. */
    byUserId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["favorites"][]>;
    /** In the order of articleId. */
    pageByUserId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["favorites"]>>;
    countByUserId(key: unknown): Promise<number>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, 'User'> = {
  tables: {
    articles: {
      name: "articles",
      columns: {
        id: { name: "id", type: "int4" },
        slug: { name: "slug", type: "text" },
        authorId: { name: "author_id", type: "uuid" },
        title: { name: "title", type: "text", isLong: true },
        description: { name: "description", type: "text", isLong: true },
        body: { name: "body", type: "text", isLong: true },
        tags: { name: "tags", type: "text[]" },
        createdAt: { name: "created_at", type: "timestamptz" },
        updatedAt: { name: "updated_at", type: "timestamptz" },
      },
      primaryKey: ["id"],
      unique: [["id"],["slug"]],
      indexed: {
        authorId: ["-id"],
      },
    },
    comments: {
      name: "comments",
      columns: {
        id: { name: "id", type: "int4" },
        articleId: { name: "article_id", type: "int4" },
        authorId: { name: "author_id", type: "uuid" },
        body: { name: "body", type: "text", isLong: true },
        createdAt: { name: "created_at", type: "timestamptz" },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        articleId: ["-id"],
        authorId: ["id"],
      },
    },
    favorites: {
      name: "favorites",
      columns: {
        articleId: { name: "article_id", type: "int4" },
        userId: { name: "user_id", type: "uuid" },
      },
      primaryKey: ["articleId","userId"],
      unique: [["articleId","userId"]],
      indexed: {
        articleId: ["userId"],
        userId: ["articleId"],
      },
    },
  },
  types: {
    Article: {
      table: "articles",
      keys: [["id"]],
      links: {
        author: "authorId",
      },
      texts: ["title","description","body"],
    },
    Comment: {
      table: "comments",
      keys: [],
      links: {
        author: "authorId",
      },
      texts: ["body"],
    },
  },
  pages: {},
  owners: {
    User: "auth",
  },
};
