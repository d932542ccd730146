-- What every process has to know of tokens that are still within their time. Triggers keep it, so plain SQL counts too.
create table revocations (
  -- A session's or a user's.
  id uuid primary key,
  state text not null check (state in ('ended', 'deleted', 'USER', 'ADMIN')),
  changed_at timestamptz not null default clock_timestamp(),
  xid xid8 not null default pg_current_xact_id()
);

create index revocations_by_xid on revocations (xid);

create function revoke_tokens() returns trigger language plpgsql security definer set search_path from current as $$
begin
  insert into revocations (id, state) values (old.id, coalesce(tg_argv[0], to_jsonb(new) ->> 'role'))
  on conflict (id) do update set state = excluded.state, changed_at = default, xid = default;
  return null;
end $$;

create trigger session_ended after delete on sessions for each row when (old.expires_at > now()) execute function revoke_tokens('ended');
create trigger user_deleted after delete on users for each row execute function revoke_tokens('deleted');
create trigger role_changed after update of role on users for each row when (old.role <> new.role) execute function revoke_tokens();

-- These are null in older rows.
alter table sessions add column created_at timestamptz, add column refreshed_at timestamptz, add column address text;
alter table refresh_tokens add column used_at timestamptz;

-- The email is verified for as long as it is this one.
alter table users add column verified_email text;

create table mail_tokens (
  hash text collate "C" primary key,
  purpose text not null,
  user_id uuid not null references users on delete cascade,
  -- Where it was sent. It is good only while that is the user's address.
  email text not null,
  expires_at timestamptz not null
);

create index mail_tokens_by_user on mail_tokens (user_id);
create index mail_tokens_by_expiry on mail_tokens (expires_at);

-- Mail that has been asked for. The account is looked up, and the token made, only as it is sent.
create table outbox (
  id uuid primary key default gen_random_uuid(),
  purpose text not null,
  email text not null,
  language text not null,
  attempts integer not null default 0,
  due_at timestamptz not null default now(),
  expires_at timestamptz not null
);

create index outbox_by_turn on outbox (due_at);
create index outbox_by_expiry on outbox (expires_at);
