import { between, fault, isAllVisible, listOf, optional, storableText, trimmedText } from '@orrery/subgraph';
import { contractShape } from '@orrery/supergraph/contract';
import { maxRecordLength, usageLabels } from '@orrery/supergraph/in-use';
import { releaseLimits } from '@orrery/supergraph/registry';
import { z } from 'zod';

/** It is printed on terminals and in logs. */
const line = (max: number): z.ZodType<string, string> =>
  trimmedText(max).refine(isAllVisible, fault('Must be one line of visible characters.'));

const name = z
  .string()
  .refine(
    (text) => /^\w[\w.-]{0,63}$/.test(text),
    fault('Must be up to 64 letters, digits, "_", "." and "-".'),
  );

const url = line(2000).refine(
  (text) => /^https?:\/\//i.test(text) && URL.canParse(text),
  fault('Must be an http or https URL.'),
);

const windowS = optional(between(1, 366 * 86_400));

const options = z.object({
  accept: listOf(line(500), 5000),
  windowS,
  ask: z.boolean(),
  headers: optional(z.record(z.string(), z.string())),
  allowLoopback: z.boolean(),
  author: optional(line(200)),
  message: optional(storableText(2000).transform((text) => text.replaceAll(/[\s\p{C}]+/gu, ' ').trim())),
});

export type Options = z.output<typeof options>;

export const publishInput = z.object({
  subgraph: name,
  url: optional(url),
  sdl: optional(storableText(2_000_000)),
  origin: optional(storableText(1000)),
  calls: optional(z.record(storableText(200), storableText(1_000_000))),
  options,
});

/** A seeded subgraph may have any name that Rover takes. */
export const rollbackInput = z.object({ subgraph: storableText(200), to: optional(z.number()), options });
export const unpublishInput = rollbackInput.omit({ to: true });

export const historyInput = z.object({
  subgraph: optional(storableText(200)),
  limit: between(1, 1000),
  before: optional(z.number()),
});
export const windowInput = z.object({ windowS });
export const evidenceInput = windowInput.extend({
  coordinates: listOf(storableText(500), 50_000),
  contract: optional(name),
  unrecorded: optional(z.boolean()),
});
export const tokenInput = z
  .object({ name, subgraph: optional(name), client: optional(line(100)) })
  .refine(
    ({ subgraph, client }) => !subgraph || !client,
    fault('A token is for a subgraph or for a client, and not for both.'),
  );

export const releasesInput = z.object({ client: optional(line(100)) });
export const releaseInput = z.object({ client: line(100), version: line(100) });
export const publishDocumentsInput = releaseInput.extend({
  documents: listOf(
    // Gateways take an id with or without its algorithm.
    z.object({
      id: line(300).transform((id) => id.replace(/^sha256:/, '')),
      body: storableText(releaseLimits.bytes),
    }),
    releaseLimits.documents,
  ).refine(({ length }) => length > 0, fault('The manifest has no documents.')),
});

/** A report is never refused for what a client called itself: it would be sent again for ever. */
const label = z.string().transform((text) =>
  text
    .slice(0, 100)
    .toWellFormed()
    .replaceAll(/[\p{C}\p{Zl}\p{Zp}]/gu, '?'),
);
const count = z.number().min(0).max(1e12).transform(Math.round);
const coordinates = z
  .array(z.string())
  .transform((all) => all.filter((each) => /^@?[\w.]{1,500}$/.test(each)));

export const usageInput = z.object({
  operations: count,
  entries: listOf(
    z.object({ client: label, clientVersion: label, operation: label, coordinates, count }),
    100_000,
  ),
});

const record = z.object({
  label: z.string().regex(new RegExp(`^${usageLabels.operation}\\w{1,64}$`)),
  text: z.string(),
  variables: z.record(z.string(), z.unknown()),
  sizes: z.record(z.string(), z.int32()),
  contract: z.string().max(64),
});

export const recordsInput = z.object({
  operations: listOf(
    record.refine((given) => JSON.stringify(given).length <= 2 * maxRecordLength, fault('Is too long.')),
    5000,
  ),
});

export const describeGatewayInput = z.object({
  gateway: label,
  pollMs: z.int32().positive(),
  contract: optional(contractShape),
  limits: z.record(name, z.number()),
  namedOperations: listOf(storableText(2_000_000), 20_000),
});

export const checkOutInput = z.object({ gateway: label });

export const checkIn = z.object({
  id: label,
  name: label,
  version: z.int32().nullable(),
  refusal: z
    .string()
    .transform((text) => text.slice(0, 500).toWellFormed().replaceAll(/\p{C}/gu, ' '))
    .nullable(),
  refusedVersion: z.int32().nullable(),
  pollMs: z.int32().positive(),
});
