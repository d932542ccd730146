import { nameIn } from '../syntax-tree.ts';
import { all, as } from './nodes.ts';
import type { Scan } from './scope.ts';
import type { Trace } from './trace-columns.ts';

/** Whether two runs on the same rows may give different values, and not only another order: a `LIMIT` over ties, say. */
export function leavesChoice(trees: unknown, trace: Trace): boolean {
  const isChoosing = trace.selects.some(({ select, scans, columns }) => {
    const { limitCount, limitOffset, distinctClause, sortClause = [] } = select;
    const isDistinctOn = distinctClause?.some((each) => Object.keys(each).length > 0);
    if (!limitCount && !limitOffset && !isDistinctOn) return false;
    const order = sortClause.flatMap((each) => as('ColumnRef', as('SortBy', each)?.node) ?? []);
    const sources = order.map(
      (each) => trace.columns.get(each) ?? columns?.find(([name]) => name === nameIn(each))?.[1],
    );
    const isSettled = (scan: Scan, column: string): boolean =>
      scan.conditions.some((each) => each.column === column) ||
      sources.some((each) => each && 'scan' in each && each.scan === scan && each.column === column);
    return !(
      order.some((each) => nameIn(each) === 'id') ||
      scans.some((scan) => scan.table.unique.some((key) => key.every((column) => isSettled(scan, column))))
    );
  });
  return (
    isChoosing ||
    all('FuncCall', trees).some(
      ({ funcname, agg_order }) => /^(string_agg|any_value)$/.test(nameIn(funcname)) && !agg_order,
    )
  );
}
