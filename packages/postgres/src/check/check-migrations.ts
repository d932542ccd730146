import { reasonOf } from '@orrery/runtime';
import { loadModule, type Node } from 'libpg-query';
import { withoutUndoFiles } from '../migrations/down-migrations.ts';
import { transactionsOf } from '../migrations/migration-plan.ts';
import { isOwnMigration, type Migration } from '../migrations/read-migrations.ts';
import type { Statement } from '../migrations/split-statements.ts';
import { findAll, nameIn } from '../syntax-tree.ts';
import { hazardsOf, type Hazard } from './hazards.ts';
import { nodesOf } from './parser.ts';

export interface MigrationFinding extends Hazard {
  readonly migration: string;
  readonly line: number;
  /** Its start, on one line. */
  readonly statement: string;
}

/** The name of what a statement creates. */
function madeBy(node: Node): string | undefined {
  if ('CreateStmt' in node) return node.CreateStmt.relation?.relname;
  if ('CreateTableAsStmt' in node) return node.CreateTableAsStmt.into?.rel?.relname;
  if ('ViewStmt' in node) return node.ViewStmt.view?.relname;
  if ('CreateSeqStmt' in node) return node.CreateSeqStmt.sequence?.relname;
  if ('CreateFunctionStmt' in node) return nameIn(node.CreateFunctionStmt.funcname);
  return 'CreateEnumStmt' in node ? nameIn(node.CreateEnumStmt.typeName) : undefined;
}

/** Keeps a list of each table's columns up to date. One that is dropped may stay in it. */
function apply(tables: Map<string, Set<string>>, node: Node): void {
  const rename = 'RenameStmt' in node ? node.RenameStmt : undefined;
  const table = madeBy(node) ?? ('AlterTableStmt' in node ? node.AlterTableStmt : rename)?.relation?.relname;
  if (table === undefined) return;
  const columns = tables.get(table) ?? new Set();
  for (const column of findAll(node, 'ColumnDef')) columns.add(String(Object(column).colname));
  if (rename?.renameType === 'OBJECT_COLUMN') columns.add(rename.newname ?? '');
  tables.set(rename?.renameType === 'OBJECT_TABLE' ? (rename.newname ?? '') : table, columns);
}

interface Parsed {
  readonly migration: string;
  readonly statement: Pick<Statement, 'line' | 'text'>;
  readonly nodes: readonly Node[];
  readonly error?: unknown;
}

function parse(migration: Migration): Parsed[] {
  const attempt = (statement: Parsed['statement'], read: () => Parsed[]): Parsed[] => {
    try {
      return read();
    } catch (error) {
      return [{ migration: migration.name, statement, nodes: [], error }];
    }
  };
  return attempt({ line: 1, text: '' }, () =>
    transactionsOf(migration)
      .flat()
      // Rows of data can be megabytes, and harm nothing.
      .filter(({ words }) => !/^insert /i.test(words))
      .flatMap((statement) =>
        attempt(statement, () => [{ migration: migration.name, statement, nodes: nodesOf(statement.text) }]),
      ),
  );
}

/** The statements of the new migrations that would break or block a version that has only the others. */
export async function checkMigrations(
  migrations: readonly Migration[],
  isNew: (migration: Migration) => boolean,
): Promise<MigrationFinding[]> {
  await loadModule();
  const toRun = withoutUndoFiles(migrations).filter(({ name }) => isOwnMigration(name));
  const running = { tables: new Map<string, Set<string>>(), locked: new Set<string>() };
  for (const { nodes } of toRun.filter((each) => !isNew(each)).flatMap(parse))
    for (const node of nodes) apply(running.tables, node);
  const added = toRun.filter(isNew).flatMap(parse);
  const all = added.flatMap(({ nodes }) => nodes);
  const unseen = new Set(all.map(madeBy).filter((name) => !running.tables.has(name ?? '')));
  const remade = new Set(
    all.filter((node) => 'ViewStmt' in node || 'CreateFunctionStmt' in node).map(madeBy),
  );

  function hazardsIn(node: Node): Hazard[] {
    const found = hazardsOf(node, running).filter(
      ({ coordinate }) =>
        !unseen.has(coordinate.split('.')[0]) && !('DropStmt' in node && remade.has(coordinate)),
    );
    if ('AlterTableStmt' in node) running.locked.add(node.AlterTableStmt.relation?.relname ?? '');
    return found;
  }

  return added.flatMap(({ migration, statement: { line, text }, nodes, error }) => {
    const unread: Hazard[] = error
      ? [{ effect: 'breaks', coordinate: 'syntax', reason: reasonOf(error) }]
      : [];
    const statement = text.slice(0, 400).replaceAll(/\s+/g, ' ').slice(0, 120);
    return [...unread, ...nodes.flatMap(hazardsIn)].map((hazard) => ({
      migration,
      line,
      statement,
      ...hazard,
    }));
  });
}
