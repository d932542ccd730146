/** Right after one event. A log that goes back uses its positions again, so the mark says which event that was. */
export interface LogPlace {
  readonly position: number;
  /** There is none before the first event, for a pruned one, or in a cursor of the first release. */
  readonly mark?: string | null | undefined;
}

/** A place in one service's event log, as text for other processes to keep. */
export function formatCursor(logId: string, { position, mark }: LogPlace): string {
  return mark ? `${logId}.${position}.${mark}` : `${logId}.${position}`;
}

/** Undefined for a cursor that is damaged, or from another database. One that Orrery restored counts as another. */
export function parseCursor(cursor: string, logId: string): LogPlace | undefined {
  const [, ownLogId, digits, mark] = /^(\w+)\.(\d{1,15})(?:\.(\w{1,16}))?$/.exec(cursor) ?? [];
  return ownLogId === logId ? { position: Number(digits), mark } : undefined;
}
