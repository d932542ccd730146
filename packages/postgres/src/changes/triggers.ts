import { hash } from 'node:crypto';
import { escapeIdentifier, escapeLiteral } from 'pg';
import { nameFor, type Installable } from './record-objects.ts';
import { tagOf } from './tags.ts';
import type { TrackedTable } from './tracked-tables.ts';

/** Past this, a transaction's rows are not listed, and every row of the table counts as changed. */
const mostRows = 50;

/** Recording a statement costs about as much as listing this many rows. */
const leastRows = 10;

const keyTag = ({ name }: TrackedTable, key: string, row: string): string =>
  `${escapeLiteral(tagOf.key(name, key, ''))} || ${row}.${escapeIdentifier(key)}`;

const countRows = (rows: string): string =>
  `select count(*) into size from (select from ${rows} limit ${mostRows + 1}) as changed;`;

function listRows(table: TrackedTable, rows: string): string {
  const lists = table.keys.map((key) => `array_agg(${keyTag(table, key, 'changed')})`);
  return lists.length > 0
    ? `select ${lists.join(' || ')} into listed from ${rows} as changed; tags := tags || listed;`
    : '';
}

/** Runs `otherwise` unless two rows differ in their counters alone. */
function unlessOnlyCounters(
  { counters }: TrackedTable,
  [before, after]: string[],
  otherwise: string,
): string {
  const copies = counters.map(escapeIdentifier).map((column) => `${before}.${column} := ${after}.${column};`);
  return `${copies.join(' ')} if ${before} *<> ${after} then ${otherwise} end if;`;
}

function functionBody(home: string, table: TrackedTable, used: string): string {
  const { name, keys, counters } = table;
  const [changed, counted] = [tagOf.table(name), tagOf.counters(name)].map(escapeLiteral);
  const rowTags = keys.flatMap((key) => ['old', 'new'].map((row) => ` || array[${keyTag(table, key, row)}]`));
  const ifCounters = (text: string): string => (counters.length > 0 ? text : '');
  // Were the rows paired wrongly, equal pairs would still mean that nothing but counters has changed.
  return `
    declare
      room integer := ${mostRows} - coalesce(nullif(current_setting(${used}, true), ''), '0')::integer;
      size integer := 1;
      tags text[] := array[${changed}];
      listed text[];
      ${ifCounters('later refcursor; row_before record; row_after record;')}
    begin
      if room < 0 then return null; end if;
      begin
        if tg_op = 'TRUNCATE' then size := room + 1;
        elsif tg_level = 'ROW' then
          tags := tags${rowTags.join('')};
          ${ifCounters(`if tg_op = 'UPDATE' then
            tags[1] := ${counted}; ${unlessOnlyCounters(table, ['old', 'new'], `tags[1] := ${changed};`)}
          end if;`)}
        else
          if tg_op = 'DELETE' then ${countRows('old_rows')} else ${countRows('new_rows')} end if;
          if tg_op <> 'INSERT' and size between 1 and room then ${listRows(table, 'old_rows')} end if;
          if tg_op <> 'DELETE' and size between 1 and room then ${listRows(table, 'new_rows')} end if;
          ${ifCounters(`if tg_op = 'UPDATE' and size between 1 and room then
            tags[1] := ${counted};
            open later for select * from new_rows;
            for row_before in select * from old_rows loop
              fetch later into row_after;
              ${unlessOnlyCounters(table, ['row_before', 'row_after'], `tags[1] := ${changed}; exit;`)}
            end loop;
            close later;
          end if;`)}
        end if;
      exception when others then
        -- A migration has changed a key's column, which must not stop writes.
        size := room + 1;
      end;
      if size = 0 then return null; end if;
      if size > room then tags := array[${changed}, ${escapeLiteral(tagOf.allKeys(name))}]; end if;
      insert into ${home}.orrery_changes (tags) values (array_remove(tags, null));
      room := case when size > room then -1 else greatest(room - greatest(size, ${leastRows}), 0) end;
      room := set_config(${used}, (${mostRows} - room)::text, true);
      return null;
    end`;
}

/**
 * Records a table's changes, with no lock that writers share. Triggers for statements cost little for each row, but
 * miss what logical replication writes and what is written through a parent table. A trigger for rows covers those.
 */
export function triggersFor(schema: string, table: TrackedTable): Installable {
  const home = escapeIdentifier(schema);
  const target = `${home}.${escapeIdentifier(table.name)}`;
  const identity = JSON.stringify([table.name, table.keys, table.counters, table.hasParent]);
  const used = escapeLiteral(`orrery.listed_${hash('sha256', identity).slice(0, 16)}`);
  const body = functionBody(home, table, used);
  const name = nameFor(body);
  const [before, after] = ['old table as old_rows', 'new table as new_rows'];
  const byStatement = [
    ['_insert', 'O', `insert on ${target} referencing ${after}`],
    ['_update', 'O', `update on ${target} referencing ${before} ${after}`],
    ['_delete', 'O', `delete on ${target} referencing ${before}`],
  ];
  const triggers = [
    ['_row', table.hasParent ? 'A' : 'R', `insert or update or delete on ${target} for each row`],
    ['_truncate', 'A', `truncate on ${target}`],
    ...(table.hasParent ? [] : byStatement),
  ].map(([suffix, state = '', event]) => ({ table: table.name, name: name + suffix, state, event }));
  const enabling = triggers.map(
    (each) => `enable ${{ A: 'always', R: 'replica' }[each.state] ?? ''} trigger ${each.name}`,
  );
  return {
    name,
    triggers,
    statements: [
      // As its owner, so that a role with rights on the table alone can still write.
      `create or replace function ${home}.${name}() returns trigger language plpgsql security definer
       set search_path = pg_catalog, pg_temp as ${escapeLiteral(body)}`,
      ...triggers.map(
        (each) =>
          `create or replace trigger ${each.name} after ${each.event} execute function ${home}.${name}()`,
      ),
      `alter table ${target} ${enabling.join(', ')}`,
    ],
  };
}
