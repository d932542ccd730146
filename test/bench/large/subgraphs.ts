// Serves every subgraph of a split at /NAME. Each validates its calls against its own schema.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { buildSchema, execute, parse, validate } from 'graphql';
import { resolverFor } from './data.ts';

const [folder, port] = process.argv.slice(2);
const read = (name) => readFileSync(join(folder, `${name}.graphql`), 'utf8');
const fieldResolver = resolverFor(buildSchema(read('whole'), { assumeValid: true }));
const [schemas, calls] = [new Map(), new Map()];

function cached(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}

async function answer(name, { query, variables }) {
  const schema = cached(schemas, name, () => buildSubgraphSchema(parse(read(name))));
  const { document, errors } = cached(calls, `${name} ${query}`, () => {
    const document = parse(query);
    return { document, errors: validate(schema, document) };
  });
  return errors.length > 0
    ? { errors }
    : execute({ schema, document, variableValues: variables, fieldResolver });
}

// Built before the first call, which would otherwise pass a gateway's deadline.
for (const name of JSON.parse(readFileSync(join(folder, 'names.json'), 'utf8')))
  await answer(name, { query: '{ __typename }' });

createServer({ keepAliveTimeout: 600_000 }, async (request, response) => {
  const result = request.method === 'POST' ? await answer(request.url.slice(1), await json(request)) : {};
  response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
}).listen({ port: Number(port), host: '127.0.0.1', backlog: 4096 });
