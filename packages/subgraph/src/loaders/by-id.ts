import DataLoader from 'dataloader';
import type { ParseId } from '../input/ids.ts';

export interface IdLoader<Row> {
  /** The row, or null for an id that is unknown or malformed. */
  load(id: unknown): Promise<Row | null>;
}

/** Loads the rows that one tick asks for with one statement. `fetchRows` may give them in any order. */
export function byId<Id, Row extends { readonly id: Id }>(
  parseId: ParseId<Id>,
  fetchRows: (ids: readonly Id[]) => Promise<readonly Row[]>,
): IdLoader<Row> {
  let loader: DataLoader<Id, Row | null> | undefined;

  async function fetchInOrder(ids: readonly Id[]): Promise<(Row | null)[]> {
    const rows = new Map((await fetchRows(ids)).map((row) => [row.id, row]));
    return ids.map((id) => rows.get(id) ?? null);
  }

  return {
    load(given): Promise<Row | null> {
      const id = parseId(given);
      return id === undefined ? Promise.resolve(null) : (loader ??= new DataLoader(fetchInOrder)).load(id);
    },
  };
}
