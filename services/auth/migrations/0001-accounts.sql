create table users (
  id uuid primary key default gen_random_uuid(),
  username text not null,
  username_key text collate "C" not null constraint users_username_unique unique,
  name text not null,
  name_key text collate "C" not null,
  email text not null,
  email_key text collate "C" not null constraint users_email_unique unique,
  role text not null check (role in ('USER', 'ADMIN')),
  password_hash text not null,
  created_at timestamptz not null default now()
);

create index users_admins on users (id) where role = 'ADMIN';

create table sessions (
  id uuid primary key default gen_random_uuid(),
  user_id uuid not null references users on delete cascade,
  expires_at timestamptz not null
);

create index sessions_by_user on sessions (user_id);
create index sessions_by_expiry on sessions (expires_at);

-- A used token stays until it would have expired, so that a replay is recognised.
create table refresh_tokens (
  hash text collate "C" primary key,
  session_id uuid not null references sessions on delete cascade,
  used boolean not null default false,
  expires_at timestamptz not null
);

create index refresh_tokens_by_session on refresh_tokens (session_id);
create index refresh_tokens_by_expiry on refresh_tokens (expires_at);

create table signing_keys (
  kid text primary key,
  private_jwk jsonb not null,
  -- Null for the key that signs.
  retired_at timestamptz
);

create unique index signing_keys_one_signs on signing_keys ((true)) where retired_at is null;

create table sign_in_attempts (
  key text collate "C" primary key,
  count integer not null,
  expires_at timestamptz not null
);
