import type { Generated, Kysely } from 'kysely';

export interface Tables {
  comments: {
    id: Generated<string>;
    article_id: string;
    author_id: string | null;
    content: string;
    created_at: Generated<string>;
    modified_at: string | null;
  };
  comment_counts: { count: number };
}

export type Db = Kysely<Tables>;
