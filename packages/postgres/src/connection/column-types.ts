import pg from 'pg';

const { builtins, getTypeParser } = pg.types;

/** `2026-01-02 03:04:05.678+00` as `2026-01-02T03:04:05.678000Z`. Sessions run in UTC. */
function toInstant(text: string): string {
  if (!text.endsWith('+00')) throw new Error(`Expected a timestamp in UTC, got "${text}"`);
  return `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(6, '0')}Z`;
}

// A JavaScript Date would move a calendar day with the time zone, and drop a timestamp's microseconds.
const parsers = new Map<number, (text: string) => unknown>([
  [builtins.DATE, String],
  [builtins.TIMESTAMPTZ, toInstant],
  [builtins.INT8, Number],
]);

/** Dates and timestamps arrive as ISO text, counts as numbers, and `numeric` as exact text. */
export const columnTypes: pg.CustomTypesConfig = {
  getTypeParser: (oid, format) => parsers.get(oid) ?? getTypeParser(oid, format),
};
