import {
  badInput,
  badRequest,
  parseExactJson,
  readJsonBody,
  type Exchange,
  type FieldFault,
} from '@orrery/runtime';
import {
  getNullableType,
  isInputObjectType,
  isListType,
  typeFromAST,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { GatewaySettings } from '../config/settings.ts';
import { isDataObject, type DataObject } from '../subgraphs/subgraph-answer.ts';
import { decoded, pathValues, type RestOperation } from './router.ts';

const notAnObject = badRequest(400, {
  en: 'The request body must be a JSON object.',
  fr: 'Le corps de la requête doit être un objet JSON.',
});

const faults = {
  repeated: { en: 'Must be given only once.', fr: 'Ne doit être donné qu’une fois.' },
  unknown: {
    en: 'Is not a field of this request’s body.',
    fr: 'N’est pas un champ du corps de cette requête.',
  },
};

/** A text that is no value of its type stays a text, for the check of variables to name. */
function valueOf(text: string, wrapped: GraphQLType | undefined): unknown {
  const type = getNullableType(wrapped);
  if (['Int', 'Float'].includes(String(type)))
    return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? Number(text) : text;
  if (String(type) === 'Boolean') return /^(true|false)$/.test(text) ? text === 'true' : text;
  try {
    return isInputObjectType(type) || isListType(type) ? parseExactJson(text) : text;
  } catch {
    return text;
  }
}

/** Unlike `URLSearchParams`, it refuses bytes that it would have to replace. */
function queryValues(search: string): [string, string][] {
  return search.split('&').map((pair) => {
    const [name = '', ...value] = pair.replaceAll('+', ' ').split('=');
    return [decoded(name), value.join('=')];
  });
}

/** Any page can have a browser send a POST that is not JSON, so even an empty one has to say that it is. */
async function readBody({ request }: Exchange, settings: GatewaySettings): Promise<unknown> {
  const { method, headers } = request;
  if (method !== 'POST' && !headers['transfer-encoding'] && !Number(headers['content-length']))
    return undefined;
  const parse = (text: string): unknown => (text === '' ? undefined : parseExactJson(text));
  return readJsonBody(request, settings.ORRERY_MAX_BODY_BYTES, settings.ORRERY_MAX_VARIABLE_VALUES, parse);
}

/** An operation's variables, each from its one place. A query parameter that it does not know is ignored. */
export async function readVariables(
  exchange: Exchange,
  path: string,
  { rest, definition }: RestOperation,
  schema: GraphQLSchema,
  settings: GatewaySettings,
): Promise<DataObject> {
  const types = new Map(
    definition.variableDefinitions?.map(({ variable, type }) => [
      variable.name.value,
      typeFromAST(schema, type),
    ]),
  );
  const inQuery = queryValues(exchange.search).filter(([name]) => rest.sources.get(name) === 'query');
  const texts = [...pathValues(rest, path), ...inQuery.map(([name, text]) => [name, decoded(text)] as const)];
  const variables = new Map<string, unknown>();
  const wrong: FieldFault[] = [];

  for (const [name, given] of Map.groupBy(texts, ([each]) => each)) {
    const type = getNullableType(types.get(name));
    const values = given.map(([, text]) => valueOf(text, isListType(type) ? type.ofType : type));
    if (values.length > 1 && !isListType(type)) wrong.push({ path: [name], message: faults.repeated });
    variables.set(name, isListType(type) ? values : values[0]);
  }

  const body = rest.takesBody ? await readBody(exchange, settings) : undefined;
  if (body !== undefined && rest.body) variables.set(rest.body, body);
  else if (body !== undefined && !isDataObject(body)) throw notAnObject;
  else
    for (const [name, value] of Object.entries(body ?? {})) {
      if (rest.sources.get(name) === 'body') variables.set(name, value);
      // Clients often repeat the path's id in the body.
      else if (!variables.has(name) || variables.get(name) !== value)
        wrong.push({ path: [name.slice(0, 100)], message: faults.unknown });
    }
  if (wrong.length > 0) throw badInput(wrong.slice(0, 20));
  return Object.fromEntries(variables);
}
