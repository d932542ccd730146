import type { LogHead } from './event-log.ts';

/** A place in one service's event log, as text for other processes to keep. */
export function formatCursor(logId: string, position: number): string {
  return `${logId}.${position}`;
}

/**
 * The position that a cursor stands for. `pruned`: events after it are gone.
 * `foreign`: it is damaged, or from another database. A restored database counts as another.
 */
export function locateCursor(cursor: string, head: LogHead): number | 'pruned' | 'foreign' {
  const [, logId, digits] = /^(\w+)\.(\d{1,15})$/.exec(cursor) ?? [];
  const position = Number(digits);
  if (logId !== head.logId || position > head.position) return 'foreign';
  return position < head.prunedThrough ? 'pruned' : position;
}
