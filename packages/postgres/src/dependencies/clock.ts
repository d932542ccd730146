import { findAll, nameIn } from '../syntax-tree.ts';
import { all, as, isCallOf } from './nodes.ts';
import type { Trace } from './trace-columns.ts';

/** PostgreSQL takes these for the time even inside a text, and so also in a parameter. */
export const namesTheTime: RegExp = /\b(now|today|tomorrow|yesterday)\b/i;

export const timeFunctions: RegExp = /^(now|(transaction|statement)_timestamp)$/;

const isTime = (node: unknown): boolean =>
  isCallOf(timeFunctions, node) || as('SQLValueFunction', node)?.op === 'SVFOP_CURRENT_TIMESTAMP';

const readsTheTime = 'reads the time, other than to compare it with a timestamptz column of a tracked table';

/**
 * The `table.column`s that a statement compares with the time. Its result changes only as the time passes one of their
 * values, which a confirmation looks for. Any other use of the time gives a reason.
 */
export function clockColumns(trees: unknown, trace: Trace): string[] | { reason: string } {
  const pairs = all('A_Expr', trees).flatMap(({ kind, name, lexpr, rexpr }) => {
    if (kind?.includes('BETWEEN')) return (as('List', rexpr)?.items ?? []).map((bound) => [lexpr, bound]);
    return kind === 'AEXPR_OP' && /^[<>]=?$/.test(nameIn(name)) ? [[lexpr, rexpr]] : [];
  });
  const compared = pairs.filter((pair) => pair.some(isTime));
  const columns: string[] = [];
  for (const pair of compared) {
    const reference = as(
      'ColumnRef',
      pair.find((side) => !isTime(side)),
    );
    const source = reference && trace.columns.get(reference);
    if (!source || !('scan' in source)) return { reason: readsTheTime };
    const { table } = source.scan;
    const column = `${table.name}.${source.column}`;
    if (!table.clock.includes(source.column))
      return {
        reason: `compares ${column} with the time, for which that has to be a timestamptz that starts an index`,
      };
    columns.push(column);
  }

  const uses = [
    ...all('FuncCall', trees).filter(({ funcname }) => timeFunctions.test(nameIn(funcname))),
    ...all('SQLValueFunction', trees).filter(({ op = '' }) => /DATE|TIME/.test(op)),
  ];
  const isLiteral = findAll(all('A_Const', trees), 'sval').some(
    (text) => typeof text === 'string' && namesTheTime.test(text),
  );
  if (isLiteral) return { reason: 'has a text with a word such as "now", and so perhaps reads the time' };
  return uses.length > new Set(compared.flat().filter(isTime)).size ? { reason: readsTheTime } : columns;
}
