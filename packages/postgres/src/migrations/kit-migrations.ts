/** The tables that every service has. Like a service's own migrations, these are never edited. */
export const kitMigrations = [
  {
    name: 'kit/0001-event-log',
    sql: `
    create table event_log (
      position bigint primary key,
      type text not null,
      entity_id text not null,
      topics text[] not null,
      created_at timestamptz not null default clock_timestamp()
    );
    create table event_log_head (
      only_row boolean primary key default true check (only_row),
      log_id text not null default left(md5(gen_random_uuid()::text), 12),
      position bigint not null default 0,
      pruned_through bigint not null default 0
    );
    insert into event_log_head default values;`,
  },
  {
    name: 'kit/0002-references',
    sql: `
    create table tombstones (
      entity text not null,
      id text not null,
      created_at timestamptz not null default now(),
      primary key (entity, id)
    );
    create table feed_cursors (entity text primary key, cursor text not null);`,
  },
  { name: 'kit/0003-retired-ids', sql: 'create table retired_ids (id uuid primary key);' },
  {
    name: 'kit/0004-clean-ups',
    sql: `
    alter table tombstones
      add column deleted_at timestamptz not null default now(),
      add column is_cleaned boolean not null default true;
    create index tombstones_to_clean on tombstones (entity, created_at) where not is_cleaned;
    create index tombstones_by_age on tombstones (created_at);`,
  },
  {
    name: 'kit/0005-timelines',
    sql: `
    alter table event_log_head add column timeline text;
    alter table feed_cursors add column timeline text;`,
  },
  {
    name: 'kit/0006-outbox.additive',
    sql: `
    create table orrery_outbox (
      number bigint generated always as identity primary key,
      type text not null,
      entity_id text not null,
      topics text[] not null,
      created_at timestamptz not null default clock_timestamp()
    );

    -- Whoever moves the head first moves what has committed to the outbox. So an earlier release, which writes
    -- straight to the log, overtakes no event. Each time is later than the one before it, and otherwise the write's own.
    create function orrery_relay_outbox() returns trigger language plpgsql security definer set search_path from current as $$
    declare moved bigint;
    begin
      with taken as (delete from orrery_outbox returning *),
      placed as (select *, row_number() over (order by number) as place from taken)
      insert into event_log (position, type, entity_id, topics, created_at)
      select old.position + place, type, entity_id, topics, place * interval '1 microsecond' + greatest(
               max(created_at - place * interval '1 microsecond') over (order by place),
               (select least(created_at, clock_timestamp()) from event_log where position = old.position))
      from placed;
      get diagnostics moved = row_count;
      new.position := new.position + moved;
      return new;
    end $$;
    create trigger orrery_relay_outbox before update of position on event_log_head
      for each row execute function orrery_relay_outbox();

    -- When a replica of an earlier release was last known to run. Each prunes the log at its start, and every minute.
    create table orrery_earlier_release (only_row boolean primary key default true check (only_row), seen_at timestamptz);
    insert into orrery_earlier_release (seen_at) select case
      when exists (select from migrations where applied_at < now()) and (
        select count(*) > 1 from pg_stat_activity where datname = current_database() and usename is not null)
      then now() end;
    create function orrery_note_earlier_release() returns trigger language plpgsql security definer set search_path from current as $$
    begin
      update orrery_earlier_release set seen_at = now() where current_setting('orrery.outbox', true) is distinct from 'on';
      return null;
    end $$;
    create trigger orrery_note_earlier_release after update of pruned_through on event_log_head
      for each statement execute function orrery_note_earlier_release();`,
  },
] as const;

export const kitTables: readonly string[] = kitMigrations.flatMap(
  ({ sql }) => sql.match(/(?<=create table )\w+/g) ?? [],
);
