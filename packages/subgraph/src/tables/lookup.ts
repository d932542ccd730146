/** What a client selected under a field. Names are joined by commas, and undefined stands for every column. */
export interface Selection {
  /** The properties that are read of the field's own result. */
  readonly row?: string | undefined;
  /** The same for the rows of a page. */
  readonly ofPage?: string | undefined;
  readonly skipsHasMore?: boolean;
}

/**
 * A read that starts when its result is asked for. Code that awaits it gets whole rows. If a resolver returns it
 * as it is, only the executor sees the rows, so the kit starts it with what the client selected.
 */
export class Deferred<Value> implements Promise<Value> {
  readonly [Symbol.toStringTag] = 'Promise';
  readonly #read: (selection: Selection) => Promise<Value>;
  #whole: Promise<Value> | undefined;

  constructor(read: (selection: Selection) => Promise<Value>) {
    this.#read = read;
  }

  narrowedTo(selection: Selection): Promise<Value> {
    return this.#whole ?? this.#read(selection);
  }

  // oxlint-disable-next-line unicorn/no-thenable
  then<Kept = Value, Broken = never>(
    onValue?: ((value: Value) => Kept | PromiseLike<Kept>) | null,
    onError?: ((error: unknown) => Broken | PromiseLike<Broken>) | null,
  ): Promise<Kept | Broken> {
    return (this.#whole ??= this.#read({})).then(onValue, onError);
  }

  catch<Broken = never>(
    onError?: ((error: unknown) => Broken | PromiseLike<Broken>) | null,
  ): Promise<Value | Broken> {
    return this.then(undefined, onError);
  }

  finally(onEnd?: (() => void) | null): Promise<Value> {
    return this.then().finally(onEnd);
  }

  orThrow(error: () => Error): Promise<NonNullable<Value>> {
    return new Deferred(async (selection) => (await this.narrowedTo(selection)) ?? Promise.reject(error()));
  }
}

/** A row, or null for a key that is unknown or malformed. */
export interface Lookup<Row> extends Promise<Row | null> {
  orThrow(error: () => Error): Promise<Row>;
}
