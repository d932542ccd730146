import { Failure } from '@orrery/runtime/failure';
import { valueFromASTUntyped, type OperationDefinitionNode } from 'graphql';
import { z } from 'zod';

// These two directives are the gateway's. They are taken off before an operation meets the schema.

const reserved = /^\/(graphql|mcp|healthz|readyz|explorer|docs|openapi\.json)(\/|$)/;
const list = z.union([z.string().transform((one) => [one]), z.array(z.string())]);

const rest = z.strictObject({
  method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'], 'must be GET, POST, PUT, PATCH or DELETE'),
  path: z
    .string('must be given')
    .regex(/^(\/([\w.~-]+|\{\w+\}))+$/, 'must be like /api/books/{id}')
    .refine((path) => !reserved.test(path) && !path.startsWith('/{'), "could be one of the gateway's own"),
  status: z.literal([200, 201, 202, 204], 'must be 200, 201, 202 or 204').default(200),
  /** The response keys that lead to the answer, with dots between. Default: the root field, if there is only one. */
  result: z.string().optional(),
  /** The `Location` header, with `{key}` for a field of the answer or a variable. */
  location: z
    .string()
    .regex(/^[!-~]+$/, 'must be a URL or a path')
    .optional(),
  /** The variable that is the whole body. */
  body: z.string().optional(),
  /** The variables that come from the query string although the method has a body. */
  query: list.default([]),
  /** The status for each of a service's own error codes. */
  errors: z.record(z.string(), z.int().min(400).max(599)).default({}),
});

const tool = z.strictObject({
  name: z
    .string()
    .regex(/^[\w.-]{1,64}$/, 'must be up to 64 letters, digits, dots, dashes and underscores')
    .optional(),
  /** Whether a mutation may change or remove what is there. */
  destructive: z.boolean().optional(),
});

export type RestRoute = z.output<typeof rest>;
export type Tool = z.output<typeof tool>;

function read<Shape extends z.ZodType>(
  { directives = [] }: OperationDefinitionNode,
  name: string,
  shape: Shape,
): z.output<Shape> | undefined {
  const [node, second] = directives.filter((each) => each.name.value === name);
  if (second) throw new Failure(`it has @${name} twice`);
  if (!node) return undefined;
  const given = (node.arguments ?? []).map((argument) => [
    argument.name.value,
    valueFromASTUntyped(argument.value),
  ]);
  const { data, error } = shape.safeParse(Object.fromEntries(given));
  if (error)
    throw new Failure(
      error.issues.map(({ path, message }) => [`@${name}`, ...path, message].join(' ')).join('; '),
    );
  return data;
}

export function directivesOf(operation: OperationDefinitionNode): {
  rest: RestRoute | undefined;
  tool: Tool | undefined;
} {
  return { rest: read(operation, 'rest', rest), tool: read(operation, 'tool', tool) };
}
