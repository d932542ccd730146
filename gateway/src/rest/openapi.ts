import { STATUS_CODES } from 'node:http';
import { parse } from 'node:path';
import { getNullableType, isInputObjectType, Kind, type GraphQLSchema } from 'graphql';
import type { Config } from '../config/read-config.ts';
import type { RouteErrors } from '../config/rest-types.ts';
import type { TokenPlace } from '../config/types.ts';
import {
  objectSchema,
  valueSchema,
  variablesOf,
  type Definitions,
  type JsonSchema,
  type Variable,
} from '../named/input-schemas.ts';
import { jsonDefault } from '../named/json-defaults.ts';
import { needsToken } from '../named/needs-token.ts';
import { descriptionOf, resultSchema } from '../named/output-schemas.ts';
import type { Graph } from '../operate/graph.ts';
import type { RestOperation } from './shaped-routes.ts';
import { describeSchema, parametersOf } from './zod-schemas.ts';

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
    outcome: text(
      'Of a write: `APPLIED` although its answer could not be completed, `PARTIAL` or `UNKNOWN`.',
    ),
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
  const schema = { ...valueSchema(type, definitions), default: jsonDefault(type, defaultValue) ?? undefined };
  const isJson = isInputObjectType(getNullableType(type));
  return {
    name,
    in: place,
    description,
    required: isRequired || place === 'path',
    ...(isJson ? { content: asJson(schema) } : { schema }),
  };
}

function requestOf(schema: GraphQLSchema, operation: RestOperation, definitions: Definitions): object {
  const { rest, functions } = operation;
  const { request, query, body } = functions ?? {};
  const inPlace = (place: string): Variable[] =>
    variablesOf(schema, operation).filter(({ name }) => rest.sources.get(name) === place);
  const parametersIn = (place: string): object[] =>
    inPlace(place).map((variable) => parameterOf(variable, place, definitions));
  const ownParameters = (query && parametersOf(query))?.map(({ name, isRequired, type, ...parameter }) => {
    const described = describeSchema(parameter.schema, 'input', definitions);
    const value =
      type === 'object' && !parameter.isList ? { content: asJson(described) } : { schema: described };
    return { name, in: 'query', description: described.description, required: isRequired, ...value };
  });
  const parameters = [...parametersIn('path'), ...(ownParameters ?? (request ? [] : parametersIn('query')))];

  if (body) {
    const content = asJson(describeSchema(body, 'input', definitions));
    return { parameters, requestBody: { required: !body.safeParse(undefined).success, content } };
  }
  const inBody = request ? [] : inPlace('body');
  if (inBody.length === 0) return { parameters };
  const whole = inBody.find((variable) => variable.name === rest.body);
  const content = asJson(
    whole
      ? valueSchema(whole.type, definitions)
      : { ...objectSchema(inBody, definitions), ...(functions && { additionalProperties: undefined }) },
  );
  return { parameters, requestBody: { required: inBody.some(({ isRequired }) => isRequired), content } };
}

function contentOf(
  schema: GraphQLSchema,
  operation: RestOperation,
  definitions: Definitions,
): object | undefined {
  const { rest, functions: { response, produces } = {} } = operation;
  if (rest.status === 204) return undefined;
  if (produces) return Object.fromEntries(produces.map((type) => [type, {}]));
  return asJson(
    response
      ? describeSchema(response, 'output', definitions)
      : resultSchema(schema, operation, rest.result, definitions),
  );
}

function errorsOf({ rest }: RestOperation, own: RouteErrors | undefined, definitions: Definitions): object {
  if (own)
    return Object.fromEntries(
      Object.entries(own.responses).map(([status, body]) => [
        status,
        {
          description: STATUS_CODES[status] ?? 'An error.',
          content: body ? asJson(describeSchema(body, 'output', definitions)) : undefined,
        },
      ]),
    );
  const statuses = [400, 401, 403, 404, ...(rest.method === 'GET' ? [] : [409]), 429, 503];
  return Object.fromEntries(
    [...statuses, ...Object.values(rest.errors), '5XX'].map((status) => [
      status,
      { $ref: '#/components/responses/Problem', description: STATUS_CODES[status] },
    ]),
  );
}

function operationOf(
  schema: GraphQLSchema,
  operation: RestOperation,
  errors: RouteErrors | undefined,
  definitions: Definitions,
): object {
  const { name, file, rest, functions } = operation;
  const [summary, ...more] = descriptionOf(schema, operation)?.split(/(?<=\.)\s+/) ?? [];
  return {
    operationId: name,
    tags: [parse(file).name],
    summary,
    description: more.join(' ') || undefined,
    ...requestOf(schema, operation, definitions),
    responses: {
      [rest.status]: {
        description: STATUS_CODES[rest.status],
        headers: rest.location && { Location: { schema: { type: 'string' } } },
        content: contentOf(schema, operation, definitions),
      },
      ...errorsOf(operation, functions?.errors ?? errors, definitions),
    },
  };
}

function securitySchemesOf({ schemes = [], header, cookie }: TokenPlace): Record<string, object> {
  const description = `As \`${schemes.join(' TOKEN` or `')} TOKEN\`.`;
  return {
    token: { type: 'http', scheme: 'bearer' },
    ...(schemes.length > 0 && {
      scheme: { type: 'apiKey', in: 'header', name: 'Authorization', description },
    }),
    ...(header && { header: { type: 'apiKey', in: 'header', name: header } }),
    ...(cookie && { cookie: { type: 'apiKey', in: 'cookie', name: cookie } }),
  };
}

/** OpenAPI 3.1. A fragment that is a whole selection, and an input type, each become a schema of that name. */
export function openApiOf(
  graph: Graph,
  operations: readonly RestOperation[],
  { rest: { errors }, token }: Config,
): object {
  const schema = graph.supergraph.apiSchema;
  const securitySchemes = securitySchemesOf(token);
  const withToken = Object.keys(securitySchemes).map((name) => ({ [name]: [] }));
  const plain = operations.filter(({ functions }) => !functions?.response);
  const reserved = new Set([
    ...Object.values(schema.getTypeMap())
      .filter(isInputObjectType)
      .map(({ name }) => name),
    ...plain.flatMap(({ document }) =>
      document.definitions.flatMap((node) => (node.kind === Kind.FRAGMENT_DEFINITION ? node.name.value : [])),
    ),
  ]);
  const definitions = {
    prefix: '#/components/schemas/',
    schemas: new Map([['ProblemDetails', problem]]),
    reserved,
  };
  const paths = Array.from(
    Map.groupBy(operations, ({ rest }) => rest.path),
    ([path, atPath]) => [
      path,
      Object.fromEntries(
        atPath.map((operation) => [
          operation.rest.method.toLowerCase(),
          {
            ...operationOf(schema, operation, errors, definitions),
            security: needsToken(graph, operation) ? withToken : undefined,
          },
        ]),
      ),
    ],
  );
  return {
    openapi: '3.1.0',
    info: { title: 'REST API', version: '1', description: schema.description ?? undefined },
    servers: [{ url: '/' }],
    security: [{}, ...withToken],
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes,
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
