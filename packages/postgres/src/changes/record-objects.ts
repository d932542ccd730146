import { hash } from 'node:crypto';

/** Unlogged, which makes a write cheaper. A crash, a failover and a recovery each empty them, and so begin a new history. */
export const recordTables = ['orrery_changes', 'orrery_changes_head'];

export const createRecord = `
  create unlogged table if not exists orrery_changes (xid xid8 not null default pg_current_xact_id(), tags text[] not null);
  create index if not exists orrery_changes_by_xid on orrery_changes (xid);
  create unlogged table if not exists orrery_changes_head (
    only_row boolean primary key default true check (only_row),
    id uuid not null default gen_random_uuid(),
    -- The changes that the first snapshot sees are gone, and those that the second sees go next.
    pruned pg_snapshot not null default pg_current_snapshot(),
    next pg_snapshot not null default pg_current_snapshot(),
    next_at timestamptz not null default now()
  );
  -- The transaction that began this history. A prepared one can be older, and have lost its part of the record.
  alter table orrery_changes_head add if not exists began xid8 not null default pg_current_xact_id()`;

/** Every function and trigger has a name that starts so. The rest is from its text, so that two versions can stand side by side. */
export const namePrefix = 'orrery_changes_';

export const nameFor = (text: string): string => namePrefix + hash('sha256', text).slice(0, 16);

/** A function, and the statements that make it and its triggers. */
export interface Installable {
  readonly name: string;
  /** Each with its `pg_trigger.tgenabled`. */
  readonly triggers: readonly { readonly table: string; readonly name: string; readonly state: string }[];
  readonly statements: readonly string[];
}
