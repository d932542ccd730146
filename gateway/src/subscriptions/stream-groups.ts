import type { Member, SharedStream } from './shared-stream.ts';

interface Group {
  readonly streams: Set<SharedStream>;
  /** The one that is at the present, which a new subscriber joins. */
  live: SharedStream | undefined;
}

/** The open streams, by their key. One key has several only while some catch up. */
export class StreamGroups {
  readonly #groups = new Map<string, Group>();

  get size(): number {
    return this.#groups.values().reduce((sum, { streams }) => sum + streams.size, 0);
  }

  live(key: string): SharedStream | undefined {
    return this.#groups.get(key)?.live;
  }

  /** A stream that has just handed out this event. */
  at(key: string, cursor: string | undefined, except?: SharedStream): SharedStream | undefined {
    return cursor === undefined
      ? undefined
      : this.#groups
          .get(key)
          ?.streams.values()
          .find((stream) => stream !== except && stream.cursor === cursor);
  }

  add(stream: SharedStream, isLive: boolean): void {
    const group = this.#groups.get(stream.key) ?? { streams: new Set(), live: undefined };
    this.#groups.set(stream.key, group);
    group.streams.add(stream);
    if (isLive) group.live = stream;
  }

  /** Puts a member in a stream, or in none. The one that it leaves is closed if that leaves it empty. */
  place(member: Member, to: SharedStream | undefined): void {
    const from = member.stream;
    member.stream = to;
    from?.members.delete(member);
    to?.members.add(member);
    if (!from) return;
    const group = to && this.#groups.get(to.key);
    if (group && this.live(from.key) === from && (!group.live || group.live === from)) group.live = to;
    if (from.members.size === 0) this.retire(from);
  }

  retire(stream: SharedStream): void {
    stream.close();
    const group = this.#groups.get(stream.key);
    if (!group?.streams.delete(stream)) return;
    if (group.live === stream) group.live = undefined;
    if (group.streams.size === 0) this.#groups.delete(stream.key);
  }
}
