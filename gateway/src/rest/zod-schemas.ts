import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Definitions, JsonSchema } from '../named/input-schemas.ts';

type Side = 'input' | 'output';

/** As a member of an object, so that a schema that has an `id` or holds itself is always among the `$defs`. */
function convert(schema: z.ZodType, io: Side): { root: JsonSchema; named: [string, JsonSchema][] } {
  const { properties, $defs = {} } = z.toJSONSchema(z.object({ root: schema }), {
    io,
    unrepresentable: 'any',
  });
  return { root: Object(properties?.root), named: Object.entries($defs) };
}

/** A schema with an `id` goes among the definitions, with a number after its name if another has taken that. */
export function describeSchema(
  schema: z.ZodType,
  io: Side,
  { prefix, schemas, reserved }: Definitions,
): JsonSchema {
  const { root, named } = convert(schema, io);
  for (let attempt = 1; ; attempt++) {
    const nameOf = (id: string): string => id.replaceAll(/[^\w.-]/g, '_') + (attempt > 1 ? attempt : '');
    const placed = (value: JsonSchema): JsonSchema =>
      JSON.parse(JSON.stringify(value), (key, member: unknown) =>
        key === '$ref' && typeof member === 'string'
          ? prefix + nameOf(member.replace('#/$defs/', ''))
          : member,
      );
    const entries = named.map(([id, value]) => [nameOf(id), placed(value)] as const);
    if (
      entries.some(
        ([name, value]) => reserved?.has(name) || !isDeepStrictEqual(schemas.get(name) ?? value, value),
      )
    )
      continue;
    for (const [name, value] of entries) schemas.set(name, value);
    return placed(root);
  }
}

export interface Parameter {
  readonly name: string;
  readonly schema: z.ZodType;
  readonly isRequired: boolean;
  readonly isList: boolean;
  /** The JSON type of its value, or of its list's items. */
  readonly type: unknown;
}

function parameterOf([name, schema]: [string, z.ZodType]): Parameter {
  const { root, named } = convert(schema, 'input');
  const resolved = (value: JsonSchema): JsonSchema =>
    named.find(([id]) => value.$ref === `#/$defs/${id}`)?.[1] ??
    (Array.isArray(value.anyOf) ? resolved(value.anyOf[0]) : value);
  const { type, items } = resolved(root);
  const isList = type === 'array';
  const [first] = [isList ? resolved(Object(items)).type : type].flat();
  return { name, schema, isRequired: !schema.safeParse(undefined).success, isList, type: first };
}

const known = new WeakMap<z.ZodType, Parameter[]>();

/** The members of a route's `query`. Undefined if it is no object. */
export function parametersOf(query: z.ZodType): Parameter[] | undefined {
  if (query instanceof z.ZodPipe && query.in instanceof z.ZodType) return parametersOf(query.in);
  if (query instanceof z.ZodObject && !known.has(query))
    known.set(query, Object.entries<z.ZodType>(query.shape).map(parameterOf));
  return known.get(query);
}
