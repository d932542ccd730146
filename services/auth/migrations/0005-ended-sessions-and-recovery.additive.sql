-- An address that was set without the password. While it is the user's, a reset goes to recovery_email, if to any.
create table unconfirmed_addresses (
  user_id uuid primary key references users on delete cascade,
  address text not null,
  recovery_email text,
  recovery_key text collate "C"
);

create index unconfirmed_addresses_by_recovery_key on unconfirmed_addresses (recovery_key);

-- A token carries this count, so that a later promotion does not give an older one its role back.
create table demotions (
  user_id uuid primary key references users on delete cascade,
  times integer not null default 1
);

create function count_demotion() returns trigger language plpgsql security definer set search_path from current as $$
begin
  insert into demotions (user_id) values (new.id) on conflict (user_id) do update set times = demotions.times + 1;
  return null;
end $$;

create trigger demoted after update of role on users for each row
  when (old.role = 'ADMIN' and new.role <> 'ADMIN') execute function count_demotion();

insert into demotions (user_id) select id from users join revocations using (id) where state = 'USER';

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

create index revocations_by_time on revocations (changed_at);

-- Apart from the outbox, from which an earlier release would take them and send nothing.
create table notices (like outbox including all, username text not null);
