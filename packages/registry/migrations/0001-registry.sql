-- The key decides between two publishes that both began from the version before.
create table versions (
  version integer primary key,
  created_at timestamptz not null default now(),
  action text not null,
  token_name text not null,
  author text,
  message text,
  changes json not null,
  supergraph text not null
);

-- What a version changed of one subgraph. A removal has no URL and no schema.
create table revisions (
  subgraph text not null,
  version integer not null references versions,
  url text,
  sdl text,
  -- The revision that a rollback from this one brings back.
  follows integer,
  primary key (subgraph, version)
);

create index revisions_by_version on revisions (version);

create table tokens (
  hash text primary key,
  name text not null,
  subgraph text,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);

create unique index tokens_name_unique on tokens (name) where revoked_at is null;

create table gateways (
  id text primary key,
  name text not null,
  version integer,
  refusal text,
  refused_version integer,
  expires_at timestamptz not null
);

create table traffic (
  hour timestamptz primary key,
  operations bigint not null,
  first_seen timestamptz not null default now(),
  last_seen timestamptz not null default now()
);

create table usage (
  day date not null,
  key text not null,
  client text not null,
  client_version text not null,
  operation text not null,
  coordinates text[] not null,
  count bigint not null,
  last_seen timestamptz not null default now(),
  primary key (day, key)
);

create index usage_by_coordinate on usage using gin (coordinates);
