import { hash } from 'node:crypto';
import { z } from 'zod';

/** The part of a graph that a gateway serves, by `@tag`. */
export interface Contract {
  /** If there are any, a field of an object or an interface is served only if it or its type has one of them. */
  readonly includeTags?: readonly string[];
  /** Hides each type, field, argument, input field and enum value that has one of them, even if it is included. */
  readonly excludeTags?: readonly string[];
}

const tags = z
  .array(
    z.string('must be text; is its variable set?').regex(/^[^\s@\p{C}]{1,128}$/u, "must be a tag's name"),
  )
  .max(500);

export const contractShape: z.ZodType<Contract> = z
  .strictObject({ includeTags: tags, excludeTags: tags })
  .partial()
  .refine(
    ({ includeTags = [], excludeTags = [] }) => includeTags.length + excludeTags.length > 0,
    'needs a tag in includeTags or excludeTags',
  )
  .refine(
    ({ includeTags, excludeTags }) => !includeTags?.some((tag) => excludeTags?.includes(tag)),
    'cannot both include and exclude a tag',
  );

/** Such as `the contract that includes public and excludes beta`. */
export function describeContract({ includeTags, excludeTags }: Contract): string {
  const part = (verb: string, names: readonly string[] = []): string[] =>
    names.length > 0 ? [`${verb} ${[...new Set(names)].toSorted().join(', ')}`] : [];
  return `the contract that ${[...part('includes', includeTags), ...part('excludes', excludeTags)].join(' and ')}`;
}

/** The same for the same tags. Empty for the whole graph. */
export function contractId(contract: Contract | undefined): string {
  return contract ? hash('sha256', describeContract(contract)).slice(0, 16) : '';
}
