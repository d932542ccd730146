import { hash } from 'node:crypto';
import { reasonOf, type Job, type Log } from '@orrery/runtime';
import type { RegistryClient } from '@orrery/supergraph/registry';
import { z } from 'zod';
import type { LastGood } from '../supergraph/last-good.ts';

/** Operations that clients may name by an id. */
export interface ListedDocuments {
  byId(id: string): string | undefined;
  has(text: string): boolean;
}

/** The documents of the registry's client releases. */
export interface PublishedDocuments extends ListedDocuments {
  /** From the registry, or from the copy on disk. */
  isLoaded(): boolean;
  /** Whether an id looks like a text's hash, and is not that of its own. */
  isMisleading(id: string): boolean;
  /** Fetches what has changed. With the edition that the registry has announced, it asks only if that is new. */
  update(signal: AbortSignal, announced?: string): Promise<void>;
}

const release = z.array(z.object({ id: z.string(), body: z.string() }));
const listing = z.object({ edition: z.string(), digests: z.array(z.string()) });

/** Releases share most of their documents, so each is listed once, and a release by its ids. */
const copy = z.object({
  edition: z.string(),
  documents: z.array(z.tuple([z.string(), z.string()])),
  releases: z.array(z.tuple([z.string(), z.array(z.string())])),
});

interface Edition {
  readonly edition: string;
  readonly byId: ReadonlyMap<string, string>;
  readonly texts: ReadonlySet<string>;
  readonly releases: ReadonlyMap<string, readonly string[]>;
}

function editionOf({ edition, documents, releases }: z.infer<typeof copy>): Edition {
  const byId = new Map(documents);
  return { edition, byId, texts: new Set(byId.values()), releases: new Map(releases) };
}

function fromDisk(lastGood: LastGood, log: Log): Edition | undefined {
  try {
    const text = lastGood.read();
    return text === undefined ? undefined : editionOf(copy.parse(JSON.parse(text)));
  } catch (error) {
    log.warn({ reason: reasonOf(error).slice(0, 200) }, 'the copy of the published documents cannot be read');
    return undefined;
  }
}

/** It starts from the copy on disk, and so serves while the registry is down. */
export function publishedDocuments(
  registry: RegistryClient,
  lastGood: LastGood,
  log: Log,
): PublishedDocuments {
  let current = fromDisk(lastGood, log);
  let updating = Promise.resolve();
  const misleading = new Map<string, boolean>();

  async function fetchChanges(signal: AbortSignal, announced?: string): Promise<void> {
    if (announced !== undefined && announced === current?.edition) return;
    const get = (path: string): Promise<unknown> =>
      registry.get(path, AbortSignal.any([signal, AbortSignal.timeout(20_000)]));
    const { edition, digests } = listing.parse((await get('/documents')) ?? { edition: '', digests: [] });
    // A registry of an earlier release does not know of them.
    if (!edition || edition === current?.edition) return;

    const [documents, releases] = [new Map<string, string>(), new Map<string, string[]>()];
    for (const digest of digests) {
      const known = current?.releases.get(digest)?.map((id) => ({ id, body: current?.byId.get(id) ?? '' }));
      const all = known ?? release.parse(await get(`/documents?digest=${encodeURIComponent(digest)}`));
      if (all.length === 0) throw new Error('a release was retired while it was being fetched');
      for (const { id, body } of all) if (!documents.has(id)) documents.set(id, body);
      releases.set(
        digest,
        all.map(({ id }) => id),
      );
    }
    const [next, isNews] = [
      { edition, documents: [...documents], releases: [...releases] },
      digests.length + (current?.releases.size ?? 0) > 0,
    ];
    current = editionOf(next);
    misleading.clear();
    if (!isNews) return;
    log.info({ releases: releases.size, documents: documents.size }, 'published documents loaded');
    await lastGood.keep(JSON.stringify(next));
  }

  return {
    byId: (id) => current?.byId.get(id),
    has: (text) => !!current?.texts.has(text),
    isLoaded: () => current !== undefined,
    isMisleading(id) {
      const text = current?.byId.get(id);
      if (text === undefined || !/^[\da-f]{64}$/.test(id)) return false;
      if (!misleading.has(id)) misleading.set(id, hash('sha256', text) !== id);
      return !!misleading.get(id);
    },
    // One at a time, so that an older edition never replaces a newer.
    update: (...given) => (updating = updating.catch(() => {}).then(() => fetchChanges(...given))),
  };
}

/** A gateway that follows the registry's supergraph hears of each edition with it. Any other asks. */
export function followDocuments(
  documents: PublishedDocuments,
  announced: (() => string | undefined) | undefined,
): Job {
  return {
    name: 'published documents',
    everyMs: announced ? 100 : 1000,
    retryMs: 500,
    run: async (signal) =>
      (!announced || announced() !== undefined) && documents.update(signal, announced?.()),
  };
}
