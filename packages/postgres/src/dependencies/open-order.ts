import { nameIn } from '../syntax-tree.ts';
import { all, as } from './nodes.ts';
import type { Scan } from './scope.ts';
import type { Trace } from './trace-columns.ts';

type Select = Trace['selects'][number];

/** Whether its rows can come in only one order: it ends with `id`, or with a unique key of each table. */
function isOrdered({ select, scans, columns }: Select, trace: Trace): boolean {
  const order = (select.sortClause ?? []).flatMap((each) => as('ColumnRef', as('SortBy', each)?.node) ?? []);
  const sources = order.map(
    (each) => trace.columns.get(each) ?? columns?.find(([name]) => name === nameIn(each))?.[1],
  );
  const isSettled = (scan: Scan, column: string): boolean =>
    scan.conditions.some((each) => each.column === column) ||
    sources.some((each) => each && 'scan' in each && each.scan === scan && each.column === column);
  return (
    order.some((each) => nameIn(each) === 'id') ||
    (scans.length > 0 &&
      scans.every((scan) => scan.table.unique.some((key) => key.every((column) => isSettled(scan, column)))))
  );
}

/** Whether two runs on the same rows may give different values, and not only another order: a `LIMIT` over ties, say. */
export function leavesChoice(trees: unknown, trace: Trace): boolean {
  const isChoosing = trace.selects.some((each) => {
    const { limitCount, limitOffset, distinctClause } = each.select;
    const isDistinctOn = distinctClause?.some((one) => Object.keys(one).length > 0);
    return (limitCount || limitOffset || isDistinctOn) && !isOrdered(each, trace);
  });
  return (
    isChoosing ||
    all('FuncCall', trees).some(
      ({ funcname, agg_order }) => /^(string_agg|any_value)$/.test(nameIn(funcname)) && !agg_order,
    )
  );
}

/** Whether a table's rows may come in the order in which they happen to be stored, which any update can change. */
export const leavesOrder = (trace: Trace): boolean =>
  trace.selects.some((each) => each.scans.length > 0 && !isOrdered(each, trace));
