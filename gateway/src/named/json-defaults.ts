import { isInputObjectType, isListType, isNonNullType, type GraphQLInputType } from 'graphql';
import { z } from 'zod';

/** The formats that custom scalars of these names usually have. */
export const usualFormats = new Map<string, { readonly format: string; readonly text: z.ZodType<string> }>([
  ['BigDecimal', { format: 'decimal', text: z.string().or(z.number().transform(String)) }],
  ['DateTime', { format: 'date-time', text: z.iso.datetime({ offset: true }) }],
  ['Date', { format: 'date', text: z.iso.date() }],
  ['UUID', { format: 'uuid', text: z.guid() }],
  ['URL', { format: 'uri', text: z.url() }],
  ['URI', { format: 'uri', text: z.url() }],
]);

/**
 * A default as its type's JSON Schema has it. GraphQL also takes a number for an ID, and one item for a list.
 * Undefined if it cannot be made to fit, as `"now"` does not fit a date.
 */
export function jsonDefault(type: GraphQLInputType, value: unknown): unknown {
  if (isNonNullType(type)) return jsonDefault(type.ofType, value);
  if (value === undefined || value === null) return value;
  if (isListType(type)) {
    const items = [value].flat().map((item) => jsonDefault(type.ofType, item));
    return items.includes(undefined) ? undefined : items;
  }
  if (isInputObjectType(type)) {
    const fields = Object.values(type.getFields())
      .filter(({ name }) => Object.hasOwn(value, name))
      .map(({ name, type: inner }) => [name, jsonDefault(inner, Reflect.get(Object(value), name))]);
    return fields.some(([, each]) => each === undefined) ? undefined : Object.fromEntries(fields);
  }
  const text = type.name === 'ID' ? z.coerce.string() : usualFormats.get(type.name)?.text;
  return text && !('getValues' in type) ? text.safeParse(value).data : value;
}
