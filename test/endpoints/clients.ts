import { basename } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { OpenAPIClientAxios } from 'openapi-client-axios';
import { expect } from 'vitest';

/** Sends a line such as `GET /books`. */
export const restClient =
  (origin) =>
  async (line, { token, body, headers }: any = {}) => {
    const [method, path] = line.split(' ');
    const response = await fetch(origin + path, {
      method,
      headers: {
        ...(body && { 'content-type': 'application/json' }),
        ...(token && { authorization: `Bearer ${token}` }),
        ...headers,
      },
      ...(body && { body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
    const text = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      text,
      body: text.startsWith('{') ? JSON.parse(text) : text,
    };
  };

/** Validates `/openapi.json`, and makes a client from it. */
export async function generatedClient(origin) {
  const definition: any = await (await fetch(`${origin}/openapi.json`)).json();
  expect(await new Validator().validate(structuredClone(definition))).toEqual({ valid: true });
  return clientOf(definition, origin);
}

/** The same schema, in which an object may have only the members that it lists. */
const closed = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' ? { ...value, additionalProperties: false } : value,
  );

/** A client that holds each answer to the status and the schema in an OpenAPI document. */
export async function clientOf(definition, baseURL, { isExact = false } = {}) {
  const generator = new OpenAPIClientAxios({
    definition: structuredClone(definition),
    axiosConfigDefaults: { baseURL, proxy: false, validateStatus: null },
  });
  const client: any = await generator.init();
  const operations = Object.values(definition.paths).flatMap((methods) => Object.values<any>(methods));
  const unused = new Set(operations.map(({ operationId }) => operationId));
  const api = { defaults: client.defaults };
  for (const { operationId, responses } of operations) {
    api[operationId] = async (...args) => {
      const response = await client[operationId](...args);
      expect(Object.keys(responses), operationId).toContain(String(response.status));
      const { $ref } = responses[response.status];
      const described = $ref ? definition.components.responses[basename($ref)] : responses[response.status];
      const schema = described.content?.[response.headers['content-type']?.split(';')[0]]?.schema ?? {
        const: '',
      };
      const ajv = new Ajv2020({ strict: false, validateFormats: false });
      const whole = { ...schema, components: definition.components };
      expect(ajv.validate(isExact ? closed(whole) : whole, response.data) || ajv.errors).toBe(true);
      unused.delete(operationId);
      return response;
    };
  }
  const needingToken = operations.flatMap(({ operationId, security }) => (security ? operationId : []));
  return { api: api as any, unused, needingToken };
}
