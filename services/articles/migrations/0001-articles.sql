create table articles (
  id uuid primary key default gen_random_uuid(),
  author_id uuid,
  headline text not null,
  headline_key text collate "C" not null,
  content text not null,
  words tsvector not null,
  tags text[] not null,
  vote_count integer not null default 0,
  version integer not null default 1,
  -- Null for a draft. The article is public once this has passed.
  published_at timestamptz,
  -- Whether its Article.published event is in the log.
  announced boolean not null default false,
  created_at timestamptz not null default now(),
  modified_at timestamptz not null default now()
);

create index articles_by_date on articles (published_at, id);
create index articles_by_author on articles (author_id, published_at, id);
create index articles_by_headline on articles (headline_key, id);
create index articles_by_votes on articles (vote_count, id);
create index articles_by_word on articles using gin (words);
create index articles_by_tag on articles using gin (tags);
create index articles_to_announce on articles (published_at) where not announced;

create table subjects (
  article_id uuid not null references articles on delete cascade,
  planet_id integer,
  satellite_id integer,
  position integer not null,
  -- A copy of the article's, so that a page of a planet's articles is one range of an index.
  published_at timestamptz,
  check (num_nonnulls(planet_id, satellite_id) = 1)
);

create index subjects_by_article on subjects (article_id);
create index subjects_by_planet on subjects (planet_id, published_at, article_id) where planet_id is not null;
create index subjects_by_satellite on subjects (satellite_id, published_at, article_id) where satellite_id is not null;

create table votes (
  article_id uuid not null references articles on delete cascade,
  user_id uuid not null,
  primary key (article_id, user_id)
);

create index votes_by_user on votes (user_id);
