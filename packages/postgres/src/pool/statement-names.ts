import { hash } from 'node:crypto';

/** A longer statement is a bulk insert, whose text differs with its number of rows. */
const longest = 2000;

/** Names the first `max` distinct statements. Each name takes memory in every connection, for good. */
export function statementNames(max: number): (sql: string) => string | undefined {
  const names = new Map<string, string>();
  return (sql) => {
    if (names.size < max && sql.length <= longest && !names.has(sql))
      names.set(sql, hash('sha1', sql, 'base64url'));
    return names.get(sql);
  };
}
