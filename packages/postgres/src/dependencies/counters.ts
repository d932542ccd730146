import type { TrackedTable } from '../changes/tracked-tables.ts';
import { findAll, namesIn } from '../syntax-tree.ts';
import { all, has } from './nodes.ts';
import type { Trace } from './trace-columns.ts';

/** Whether a statement may read a table's counter: by its name, in a whole row, or through a generated column. */
export function readsCounters(trees: unknown, trace: Trace): (table: TrackedTable) => boolean {
  const [references, tables] = [all('ColumnRef', trees), all('RangeVar', trees)];
  const rowNames = new Set(tables.flatMap(({ relname, alias }) => [relname, alias?.aliasname]));
  const mayReadAll =
    tables.some(({ alias }) => alias?.colnames) ||
    all('JoinExpr', trees).some(({ isNatural, alias }) => isNatural || alias) ||
    references.some(
      (each) =>
        !trace.columns.has(each) && (has(each, 'A_Star') || namesIn(each).some((name) => rowNames.has(name))),
    );
  const names = new Set(namesIn([references, ...findAll(trees, 'usingClause')]));
  return ({ counters, virtual }) =>
    counters.length > 0 && (mayReadAll || [...counters, ...virtual].some((column) => names.has(column)));
}
