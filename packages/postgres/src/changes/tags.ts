/** What a write records, and what an answer depends on. Replicas of the last release read the same record, so these stay. */
export const tagOf = {
  everything: '*',
  /** The time has passed a value of this `table.column`. */
  clock: (column: string): string => `clock ${column}`,
  /** Any change to the table, but for one of its counters alone. */
  table: (table: string): string => table,
  counters: (table: string): string => `${table} +`,
  /** A change of more rows than are worth listing. */
  allKeys: (table: string): string => `${table} *`,
  key: (table: string, column: string, value: string): string => `${table} ${column} ${value}`,
};
