import { isUsageLabel } from '@orrery/supergraph/in-use';

export interface Use {
  /** Equal for uses that differ in nothing but their count. */
  readonly key: string;
  readonly client: string;
  readonly clientVersion: string;
  readonly operation: string;
  /** Called only for a key that is new. */
  readonly coordinates: () => readonly string[];
}

interface Entry extends Omit<Use, 'key' | 'coordinates'> {
  readonly coordinates: readonly string[];
  count: number;
}

export interface UsageReport {
  readonly operations: number;
  readonly entries: readonly Entry[];
}

export interface UsageTally {
  /** With a count of 0 it says that a subscription is still open. */
  add(use: Use, count: number): void;
  /** Hands over all that there is. If that fails, it is kept for the next time. */
  flush(send: (report: UsageReport) => Promise<unknown>): Promise<void>;
}

/** Past these, a use is counted by its coordinates alone, of which the schema has only so many. */
const limits = { entries: 1000, coordinates: 30_000 };
const unnamed = { client: '(other)', clientVersion: '', operation: '(other)' };

export function createUsageTally(): UsageTally {
  let entries = new Map<string, Entry>();
  let others = new Map<string, number>();
  let [operations, size] = [0, 0];

  const addOther = (coordinate: string, count: number): unknown =>
    others.set(coordinate, count + (others.get(coordinate) ?? 0));

  function addEntry({ key, coordinates: read, ...who }: Use, count: number): void {
    const known = entries.get(key);
    if (known) return void (known.count += count);
    const coordinates = read();
    if (entries.size >= limits.entries || size + coordinates.length > limits.coordinates)
      return coordinates.forEach((coordinate) => isUsageLabel(coordinate) || addOther(coordinate, count));
    size += coordinates.length;
    return void entries.set(key, { ...who, coordinates, count });
  }

  return {
    add(use, count): void {
      operations += count;
      addEntry(use, count);
    },
    async flush(send): Promise<void> {
      if (entries.size + others.size === 0) return;
      const taken = { entries, others, operations };
      [entries, others, operations, size] = [new Map(), new Map(), 0, 0];
      const rest = Array.from(taken.others, ([coordinate, count]) => ({
        ...unnamed,
        coordinates: [coordinate],
        count,
      }));
      try {
        await send({ operations: taken.operations, entries: [...taken.entries.values(), ...rest] });
      } catch (error) {
        operations += taken.operations;
        for (const [key, { coordinates, count, ...who }] of taken.entries)
          addEntry({ ...who, key, coordinates: () => coordinates }, count);
        for (const [coordinate, count] of taken.others) addOther(coordinate, count);
        throw error;
      }
    },
  };
}
