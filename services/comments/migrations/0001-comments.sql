create table comments (
  id uuid primary key default gen_random_uuid(),
  article_id uuid not null,
  author_id uuid,
  content text not null,
  created_at timestamptz not null default clock_timestamp(),
  -- Null until it is edited.
  modified_at timestamptz
);

create index comments_by_date on comments (created_at, id);
create index comments_by_article on comments (article_id, created_at, id);
create index comments_by_author on comments (author_id, created_at, id);
