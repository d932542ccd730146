import { z } from 'zod';
import type { RestConfig, RestRoute, RouteErrors } from './rest-types.ts';

export const aFunction = <Type>(): z.ZodType<Type> =>
  z.custom<Type>((value) => typeof value === 'function', 'must be a function');

// zod's `instanceof` goes by traits, so it also knows the schemas of a project's own copy.
const schema = z.custom<z.ZodType>((value) => value instanceof z.ZodType, 'must be a zod schema');

const errors = z.strictObject({
  responses: z.record(
    z.string().regex(/^([45]\d\d|default)$/, 'must be a status from 400 to 599, or default'),
    schema.nullable(),
  ),
  answer: aFunction<RouteErrors['answer']>(),
});

const route = z.strictObject({
  operation: z.string(),
  body: schema.optional(),
  query: schema.optional(),
  request: aFunction<RestRoute['request']>().optional(),
  response: schema.optional(),
  produces: z
    .array(z.string().regex(/^[a-z]+\/[a-z\d.+-]+$/, 'must be a media type, such as image/png'))
    .optional(),
  answer: aFunction<RestRoute['answer']>().optional(),
  errors: errors.optional(),
});

export const restConfig: z.ZodType<RestConfig> = z.strictObject({
  routes: z.array(route).optional(),
  errors: errors.optional(),
});
