import type { Generated, Kysely } from 'kysely';

export interface Tables {
  articles: {
    id: Generated<string>;
    author_id: string | null;
    headline: string;
    headline_key: string;
    content: string;
    words: string;
    plain_text: string | null;
    tags: string[];
    tag_keys: string[] | null;
    indexed_version: number | null;
    vote_count: Generated<number>;
    version: Generated<number>;
    published_at: string | null;
    announced: Generated<boolean>;
    created_at: Generated<string>;
    modified_at: Generated<string>;
  };
  subjects: {
    article_id: string;
    planet_id: number | null;
    satellite_id: number | null;
    position: number;
    published_at: string | null;
  };
  votes: { article_id: string; user_id: string };
  article_counts: { count: number };
  tag_counts: { key: string; name: string; count: number };
}

export type Db = Kysely<Tables>;
