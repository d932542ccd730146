import { z } from 'zod';

// How the gateway's cache and a kit subgraph work together. docs/reference/cache.md says what that promises.

/** The gateway's `Accept`, by which a kit subgraph knows a call that needs no negotiation. */
export const gatewayAccepts = 'application/json, application/graphql-response+json';

/** On a call, it asks for `extensions.cache`. On an answer, it says that the subgraph tracks what it reads, and how many bytes that added. */
export const cacheHeader = 'x-orrery-cache';

/** After the subgraph's own path. A POST with `{ cursor }` gives a revalidation. */
export const changesPath = '/changes';

/** A hash of a table, of a key in one, or of the clock. Two that collide only invalidate each other. */
const tags = z.array(z.number());

const madeFrom = z.object({
  /** Of the code, then after a space of the database's history and definitions. The answer is good only while revalidations have the same. */
  version: z.string(),
  /** For `Cache-Control`, whoever asked. */
  maxAge: z.number(),
  /** What the whole answer was made from, and what each entity was made from besides. */
  tags,
  each: z.array(tags).optional(),
  /** A statement left PostgreSQL a choice of rows, so another right answer may differ. */
  mayVary: z.boolean().optional(),
  /** Changes that leave it right, but can move its rows, so that another right answer may differ. */
  reorderedBy: tags.optional(),
});

/** The `callerDigest` of a signed-in caller, as the subgraph verified them. */
const caller = z.string().optional();

/** `anonymous`: it was made for a caller with no token, and that mattered. */
const everyone = z.enum(['anyone', 'anonymous']);

const extendedFacts = madeFrom.extend({
  /** A list has the traits that it read of a signed-in caller. */
  audience: z.union([everyone, z.array(z.string())]),
  /** What the answers that it got from other services were made from. */
  callees: z.array(z.object({ service: z.string(), version: z.string(), tags })).optional(),
});

export type ExtendedFacts = z.infer<typeof extendedFacts>;

export const cacheFacts = z.union([
  madeFrom.extend({ audience: everyone, caller }),
  /** With traits or callees there is a `reason` too, so that a gateway of an earlier release keeps nothing. */
  z.object({ reason: z.string(), caller, extended: extendedFacts.optional() }),
]);

/** What an answer was made from, or why it must not be kept. */
export type CacheFacts = z.infer<typeof cacheFacts>;

/** Undefined if the answer must not be kept. */
export const usableFacts = (facts: CacheFacts | undefined): ExtendedFacts | undefined =>
  facts && 'reason' in facts ? facts.extended : facts;

export const revalidation = z.object({
  version: z.string(),
  cursor: z.string(),
  /** What has changed since the cursor that was sent. Null: anything may have. */
  tags: tags.nullable(),
});

export type Revalidation = z.infer<typeof revalidation>;

/** A gateway's limit on a response's bytes. A kit subgraph gives up an answer that would be refused anyway. */
export const maxBytesHeader = 'x-orrery-max-bytes';
