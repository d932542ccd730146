// Written by `npm run generate`. Do not edit.
import type { Catalog, Lookup, OffsetPage, ServiceContext, SliceArgs, TableLoader } from '@orrery/subgraph';
import { type ColumnType, type Generated, type Kysely } from 'kysely';

/** For Kysely, as the migrations make them. */
export interface Tables {
  article_counts: {
    count: ColumnType<number, number | bigint | string, number | bigint | string>;
  };
  articles: {
    id: Generated<string>;
    author_id: string | null;
    headline: string;
    headline_key: string;
    content: string;
    words: string;
    tags: string[];
    vote_count: Generated<number>;
    version: Generated<number>;
    published_at: ColumnType<string | null, string | Date | null, string | Date | null>;
    announced: Generated<boolean>;
    created_at: ColumnType<string, string | Date | undefined, string | Date>;
    modified_at: ColumnType<string, string | Date | undefined, string | Date>;
    plain_text: string | null;
    tag_keys: string[] | null;
    indexed_version: number | null;
  };
  subjects: {
    article_id: string;
    planet_id: number | null;
    satellite_id: number | null;
    position: number;
    published_at: ColumnType<string | null, string | Date | null, string | Date | null>;
  };
  tag_counts: {
    key: string;
    name: string;
    count: ColumnType<number, number | bigint | string, number | bigint | string>;
  };
  votes: {
    article_id: string;
    user_id: string;
  };
}

export type Db = Kysely<Tables>;

/** What loaders and `columns` give. */
export interface Rows {
  articleCounts: {
    readonly count: number;
  };
  articles: {
    readonly id: string;
    readonly authorId: string | null;
    readonly headline: string;
    readonly headlineKey: string;
    readonly content: string;
    readonly words: string;
    readonly tags: string[];
    readonly voteCount: number;
    readonly version: number;
    readonly publishedAt: string | null;
    readonly announced: boolean;
    readonly createdAt: string;
    readonly modifiedAt: string;
    readonly plainText: string | null;
    readonly tagKeys: string[] | null;
    readonly indexedVersion: number | null;
  };
  subjects: {
    readonly articleId: string;
    readonly planetId: number | null;
    readonly satelliteId: number | null;
    readonly position: number;
    readonly publishedAt: string | null;
  };
  tagCounts: {
    readonly key: string;
    readonly name: string;
    readonly count: number;
  };
  votes: {
    readonly articleId: string;
    readonly userId: string;
  };
}

/** For `select` and `returning`. */
export const columns = {
  articleCounts: ["article_counts.count"],
  articles: ["articles.id", "articles.author_id as authorId", "articles.headline", "articles.headline_key as headlineKey", "articles.content", "articles.words", "articles.tags", "articles.vote_count as voteCount", "articles.version", "articles.published_at as publishedAt", "articles.announced", "articles.created_at as createdAt", "articles.modified_at as modifiedAt", "articles.plain_text as plainText", "articles.tag_keys as tagKeys", "articles.indexed_version as indexedVersion"],
  subjects: ["subjects.article_id as articleId", "subjects.planet_id as planetId", "subjects.satellite_id as satelliteId", "subjects.position", "subjects.published_at as publishedAt"],
  tagCounts: ["tag_counts.key", "tag_counts.name", "tag_counts.count"],
  votes: ["votes.article_id as articleId", "votes.user_id as userId"],
} as const;

export interface Load {
  readonly articleCounts: TableLoader<Tables, "article_counts", Rows["articleCounts"]>;
  readonly articles: TableLoader<Tables, "articles", Rows["articles"]> & {
    byId(key: unknown): Lookup<Rows["articles"]>;
    /** In the order of publishedAt, id. */
    byAuthorId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["articles"][]>;
    /** In the order of publishedAt, id. */
    pageByAuthorId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["articles"]>>;
    countByAuthorId(key: unknown): Promise<number>;
    /** In the order of id. */
    byHeadlineKey(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["articles"][]>;
    /** In the order of id. */
    pageByHeadlineKey(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["articles"]>>;
    countByHeadlineKey(key: unknown): Promise<number>;
    /** In the order of id. */
    byVoteCount(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["articles"][]>;
    /** In the order of id. */
    pageByVoteCount(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["articles"]>>;
    countByVoteCount(key: unknown): Promise<number>;
  };
  readonly subjects: TableLoader<Tables, "subjects", Rows["subjects"]> & {
    byArticleId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["subjects"][]>;
    pageByArticleId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["subjects"]>>;
    countByArticleId(key: unknown): Promise<number>;
    /** In the order of publishedAt, articleId. */
    byPlanetId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["subjects"][]>;
    /** In the order of publishedAt, articleId. */
    pageByPlanetId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["subjects"]>>;
    countByPlanetId(key: unknown): Promise<number>;
    /** In the order of publishedAt, articleId. */
    bySatelliteId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["subjects"][]>;
    /** In the order of publishedAt, articleId. */
    pageBySatelliteId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["subjects"]>>;
    countBySatelliteId(key: unknown): Promise<number>;
  };
  readonly tagCounts: TableLoader<Tables, "tag_counts", Rows["tagCounts"]>;
  readonly votes: TableLoader<Tables, "votes", Rows["votes"]> & {
    byArticleIdAndUserId(key1: unknown, key2: unknown): Lookup<Rows["votes"]>;
    /** In the order of userId. */
    byArticleId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["votes"][]>;
    /** In the order of userId. */
    pageByArticleId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["votes"]>>;
    countByArticleId(key: unknown): Promise<number>;
    /** In the order of articleId. */
    byUserId(key: unknown, slice?: SliceArgs, order?: 'reversed'): Promise<Rows["votes"][]>;
    /** In the order of articleId. */
    pageByUserId(key: unknown, slice: SliceArgs, order?: 'reversed'): Promise<OffsetPage<Rows["votes"]>>;
    countByUserId(key: unknown): Promise<number>;
  };
}

/** The third argument of every resolver. */
export type Context<Loaders = undefined, State = undefined> = ServiceContext<Tables, Loaders, State> & { readonly load: Load };

export const catalog: Catalog<Tables, 'Planet' | 'Satellite' | 'User'> = {
  tables: {
    articleCounts: {
      name: "article_counts",
      columns: {
        count: { name: "count", type: "int8" },
      },
      primaryKey: [],
      unique: [],
      indexed: {},
    },
    articles: {
      name: "articles",
      columns: {
        id: { name: "id", type: "uuid" },
        authorId: { name: "author_id", type: "uuid", isNullable: true },
        headline: { name: "headline", type: "text", isLong: true },
        headlineKey: { name: "headline_key", type: "text" },
        content: { name: "content", type: "text", isLong: true },
        words: { name: "words", type: "tsvector" },
        tags: { name: "tags", type: "text[]" },
        voteCount: { name: "vote_count", type: "int4" },
        version: { name: "version", type: "int4" },
        publishedAt: { name: "published_at", type: "timestamptz", isNullable: true },
        announced: { name: "announced", type: "bool" },
        createdAt: { name: "created_at", type: "timestamptz" },
        modifiedAt: { name: "modified_at", type: "timestamptz" },
        plainText: { name: "plain_text", type: "text", isNullable: true, isLong: true },
        tagKeys: { name: "tag_keys", type: "text[]", isNullable: true },
        indexedVersion: { name: "indexed_version", type: "int4", isNullable: true },
      },
      primaryKey: ["id"],
      unique: [["id"]],
      indexed: {
        authorId: ["publishedAt","id"],
        headlineKey: ["id"],
        voteCount: ["id"],
      },
    },
    subjects: {
      name: "subjects",
      columns: {
        articleId: { name: "article_id", type: "uuid" },
        planetId: { name: "planet_id", type: "int4", isNullable: true },
        satelliteId: { name: "satellite_id", type: "int4", isNullable: true },
        position: { name: "position", type: "int4" },
        publishedAt: { name: "published_at", type: "timestamptz", isNullable: true },
      },
      primaryKey: [],
      unique: [],
      indexed: {
        articleId: [],
        planetId: ["publishedAt","articleId"],
        satelliteId: ["publishedAt","articleId"],
      },
    },
    tagCounts: {
      name: "tag_counts",
      columns: {
        key: { name: "key", type: "text", isLong: true },
        name: { name: "name", type: "text", isLong: true },
        count: { name: "count", type: "int8" },
      },
      primaryKey: [],
      unique: [],
      indexed: {},
    },
    votes: {
      name: "votes",
      columns: {
        articleId: { name: "article_id", type: "uuid" },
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
  types: {},
  pages: {
    PagedArticles: "articles",
  },
  owners: {
    Planet: "planets",
    Satellite: "satellites",
    User: "auth",
  },
};
