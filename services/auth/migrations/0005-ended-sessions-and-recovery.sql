alter table users
  -- A token carries this count, so that a later promotion does not give an older one its role back.
  add column demotions integer not null default 0,
  -- An address that was set without the password. While it is the user's, a reset goes to recovery_email, if to any.
  add column unconfirmed_email text,
  add column recovery_email text,
  add column recovery_key text collate "C";

create index users_by_recovery_key on users (recovery_key) where recovery_key is not null;

alter table revocations add column demotions integer not null default 0;
create index revocations_by_time on revocations (changed_at);

update revocations set demotions = 1 where state = 'USER';
update users set demotions = 1 where id in (select id from revocations where state = 'USER');

create function count_demotion() returns trigger language plpgsql as $$
begin
  new.demotions := old.demotions + 1;
  return new;
end $$;

create trigger demoted before update of role on users for each row
  when (old.role = 'ADMIN' and new.role <> 'ADMIN') execute function count_demotion();

create or replace function revoke_tokens() returns trigger language plpgsql security definer set search_path from current as $$
begin
  insert into revocations (id, state, demotions)
  values (old.id, coalesce(tg_argv[0], to_jsonb(new) ->> 'role'), coalesce((to_jsonb(new) ->> 'demotions')::integer, 0))
  on conflict (id) do update set state = excluded.state, demotions = excluded.demotions, changed_at = default, xid = default;
  return null;
end $$;

create function revoke_all_tokens() returns trigger language plpgsql security definer set search_path from current as $$
begin
  execute format(
    'insert into revocations (id, state) select id, $1 from %I
     on conflict (id) do update set state = excluded.state, changed_at = default, xid = default', tg_table_name)
  using tg_argv[0];
  return null;
end $$;

-- An access token can outlast its session, by a day at most.
drop trigger session_ended on sessions;
create trigger session_ended after delete on sessions for each row
  when (old.expires_at > now() or coalesce(old.refreshed_at, now()) > now() - interval '1 day')
  execute function revoke_tokens('ended');
create trigger session_expired after update of expires_at on sessions for each row
  when (new.expires_at <= clock_timestamp()) execute function revoke_tokens('ended');
create trigger sessions_truncated before truncate on sessions execute function revoke_all_tokens('ended');
create trigger users_truncated before truncate on users execute function revoke_all_tokens('deleted');

-- Whose account a notice is about.
alter table outbox add column username text;
