import type { Parameters, Scan, Source } from './scope.ts';

/** Only those rows are read whose `column` is among the values of these parameters. */
export interface Key extends Parameters {
  readonly column: string;
}

const isUnique = ({ table }: Scan, column: string): boolean =>
  table.unique.some((columns) => columns.length === 1 && columns[0] === column);

/** Follows each equality to parameters. `path` has the scans that led here, which cannot vouch for themselves. */
function boundsOf(scan: Scan, path: readonly Scan[]): Key[] {
  if (path.includes(scan) || path.length > 4) return [];

  function through(column: string, source: Source): Key[] {
    if ('parameters' in source) return [{ column, ...source }];
    if (!source.scan.table.forms.has(source.column)) return [];
    const bounds = boundsOf(source.scan, [...path, scan]);
    const isSameRow = source.scan.table === scan.table && source.column === column && isUnique(scan, column);
    return isSameRow
      ? bounds
      : bounds.filter((each) => each.column === source.column).map((each) => ({ ...each, column }));
  }

  return scan.conditions
    .filter(({ column }) => scan.table.forms.has(column))
    .flatMap(({ column, source }) => through(column, source))
    .slice(0, 4);
}

/** The recorded columns, any one of which finds all the rows that a scan can see. The most selective come first. */
export function keysOf(scan: Scan): Key[] {
  return boundsOf(scan, [])
    .filter(({ column }) => scan.table.keys.includes(column))
    .toSorted((a, b) => Number(isUnique(scan, b.column)) - Number(isUnique(scan, a.column)));
}
