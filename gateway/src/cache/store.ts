import { LRUCache } from 'lru-cache';

/** Answers are kept as JSON, whose size is known. */
export interface Stored {
  readonly text: string;
  readonly tags?: readonly number[];
  /** If it has this key, its text is parsed into it at the first use. */
  value?: unknown;
}

/** What an entry takes up beside its key, its text and its tags. */
const overheadBytes = 250;

function sizeOf(entry: Stored, key: string): number {
  const { text, tags = [] } = entry;
  const bytesPerCharacter = (Buffer.byteLength(text) === text.length ? 1 : 2) * ('value' in entry ? 3 : 1);
  return bytesPerCharacter * text.length + 2 * key.length + 8 * tags.length + overheadBytes;
}

/** One kind of entry, in the store that all share. */
export interface Shelf<Entry extends Stored> {
  get(key: string): Entry | undefined;
  set(key: string, entry: Entry): void;
}

/** All entries have one budget, and the least recently used go first. */
export class Store {
  readonly #entries: LRUCache<string, Stored>;
  #prefixes = 0;

  constructor(maxBytes: number) {
    this.#entries = new LRUCache({
      maxSize: maxBytes,
      maxEntrySize: Math.ceil(maxBytes / 16),
      sizeCalculation: sizeOf,
    });
  }

  get bytes(): number {
    return this.#entries.calculatedSize;
  }

  /** A start for keys that nobody else has. What is under one that is no longer used goes in its turn. */
  newPrefix(): string {
    return `${(this.#prefixes++).toString(36)} `;
  }

  /** For keys whose prefixes are the caller's own. */
  shelf<Entry extends Stored>(): Shelf<Entry> {
    return Object(this.#entries);
  }
}
