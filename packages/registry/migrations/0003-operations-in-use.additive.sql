-- Apart from `tokens`, each of which a registry of an earlier release would let read the graph.
create table client_tokens (
  hash text primary key,
  name text not null,
  client text not null,
  created_at timestamptz not null default now(),
  revoked_at timestamptz
);

create table releases (
  client text not null,
  version text not null,
  -- Of its ids and texts.
  digest text not null,
  documents integer not null,
  token_name text not null,
  created_at timestamptz not null default now(),
  retired_at timestamptz,
  primary key (client, version)
);

-- Only those of releases that are not retired.
create table release_documents (
  digest text not null,
  id text not null,
  body text not null,
  primary key (digest, id)
);

create index release_documents_by_id on release_documents (id);

-- A row outlasts its gateway, for the limits that its recorded operations ran under.
create table gateway_descriptions (
  id text primary key,
  contract text not null,
  rules jsonb not null,
  named_operations jsonb not null,
  expires_at timestamptz not null
);

-- `label` is among the coordinates of its rows in `usage`. One label has a row for each set of page sizes.
create table recorded_operations (
  hash text primary key,
  label text not null,
  record text not null,
  last_seen timestamptz not null default now()
);

create index recorded_operations_by_label on recorded_operations (label);

create table service_calls (
  subgraph text primary key,
  -- By the subgraph that gets them.
  calls jsonb not null,
  created_at timestamptz not null default now()
);
