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
] as const;

export const kitTables: readonly string[] = kitMigrations.flatMap(
  ({ sql }) => sql.match(/(?<=create table )\w+/g) ?? [],
);
