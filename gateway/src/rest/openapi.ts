import { STATUS_CODES } from 'node:http';
import { parse } from 'node:path';
import { getNullableType, isInputObjectType, type GraphQLSchema } from 'graphql';
import {
  objectSchema,
  valueSchema,
  variablesOf,
  type Definitions,
  type JsonSchema,
  type Variable,
} from '../named/input-schemas.ts';
import { descriptionOf, resultSchema } from '../named/output-schemas.ts';
import type { RestOperation } from './router.ts';

const text = (description: string): JsonSchema => ({ type: 'string', description });

const problem: JsonSchema = {
  type: 'object',
  required: ['title', 'status', 'detail', 'code'],
  properties: {
    type: { type: 'string' },
    title: { type: 'string' },
    status: { type: 'integer' },
    detail: text('For people, in the language of `Accept-Language`.'),
    code: text('For programs, such as `BAD_USER_INPUT`.'),
    requestId: text("Finds the request in the server's logs."),
    outcome: text('Of a write: `APPLIED` although its answer could not be completed, or `UNKNOWN`.'),
    retryAfter: { type: 'integer', description: 'Seconds to wait.' },
    fields: {
      type: 'array',
      description: 'The faulty parameters and fields.',
      items: {
        type: 'object',
        required: ['path', 'message'],
        properties: {
          path: { type: 'array', items: { type: ['string', 'integer'] } },
          message: { type: 'string' },
        },
      },
    },
  },
};

const asJson = (schema: JsonSchema): object => ({ 'application/json': { schema } });

function parameterOf(
  { name, type, description, isRequired, defaultValue }: Variable,
  place: string,
  definitions: Definitions,
): object {
  const schema = { ...valueSchema(type, definitions), default: defaultValue };
  const isJson = isInputObjectType(getNullableType(type));
  return {
    name,
    in: place,
    description,
    required: isRequired || place === 'path',
    ...(isJson ? { content: asJson(schema) } : { schema }),
  };
}

function operationOf(schema: GraphQLSchema, operation: RestOperation, definitions: Definitions): object {
  const { name, file, rest } = operation;
  const { body: inBody = [], ...inUrl } = Object.groupBy(
    variablesOf(schema, operation),
    (variable) => rest.sources.get(variable.name) ?? 'body',
  );
  const whole = inBody.find((variable) => variable.name === rest.body);
  const statuses = [
    400,
    401,
    403,
    404,
    ...(rest.method === 'GET' ? [] : [409]),
    429,
    503,
    ...Object.values(rest.errors),
    '5XX',
  ];
  const [summary, ...more] = descriptionOf(schema, operation)?.split(/(?<=\.)\s+/) ?? [];
  return {
    operationId: name,
    tags: [parse(file).name],
    summary,
    description: more.join(' ') || undefined,
    parameters: Object.entries(inUrl).flatMap(([place, variables]) =>
      variables.map((variable) => parameterOf(variable, place, definitions)),
    ),
    requestBody:
      inBody.length > 0 || rest.method === 'POST'
        ? {
            required: rest.method === 'POST' || inBody.some(({ isRequired }) => isRequired),
            content: asJson(whole ? valueSchema(whole.type, definitions) : objectSchema(inBody, definitions)),
          }
        : undefined,
    responses: {
      [rest.status]: {
        description: STATUS_CODES[rest.status],
        headers: rest.location && { Location: { schema: { type: 'string' } } },
        content:
          rest.status === 204 ? undefined : asJson(resultSchema(schema, operation, rest.result, definitions)),
      },
      ...Object.fromEntries(
        statuses.map((status) => [
          status,
          { $ref: '#/components/responses/Problem', description: STATUS_CODES[status] },
        ]),
      ),
    },
  };
}

/** OpenAPI 3.1. A fragment that is a whole selection, and an input type, each become a schema of that name. */
export function openApiOf(schema: GraphQLSchema, operations: readonly RestOperation[]): object {
  const definitions = { prefix: '#/components/schemas/', schemas: new Map([['ProblemDetails', problem]]) };
  const paths = Array.from(
    Map.groupBy(operations, ({ rest }) => rest.path),
    ([path, atPath]) => [
      path,
      Object.fromEntries(
        atPath.map((operation) => [
          operation.rest.method.toLowerCase(),
          operationOf(schema, operation, definitions),
        ]),
      ),
    ],
  );
  return {
    openapi: '3.1.0',
    info: { title: 'REST API', version: '1', description: schema.description ?? undefined },
    servers: [{ url: '/' }],
    // Whether a token is needed is each subgraph's to say.
    security: [{}, { token: [] }],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: {
        Problem: {
          description: 'An error.',
          content: {
            'application/problem+json': { schema: { $ref: `${definitions.prefix}ProblemDetails` } },
          },
        },
      },
      schemas: Object.fromEntries(definitions.schemas),
    },
  };
}
