import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { defineService } from '@orrery/subgraph';
import { federation, startGatewayOver, startHttpServer, startSubgraph } from '@orrery/testing';
import { graphql, parse } from 'graphql';
import GraphQLUpload from 'graphql-upload/GraphQLUpload.mjs';
import processRequest from 'graphql-upload/processRequest.mjs';

export const shaOf = (bytes) => createHash('sha256').update(bytes).digest('hex');

async function describe(upload, progress = { size: 0 }) {
  const { filename, mimetype, createReadStream } = await upload;
  const hash = createHash('sha256');
  for await (const chunk of createReadStream()) {
    progress.size += chunk.length;
    hash.update(chunk);
  }
  return { filename, mimetype, size: progress.size, sha: hash.digest('hex') };
}

async function store(file, db) {
  await db.insertInto('photos').values({ filename: file.filename }).execute();
  return describe(file);
}

const directory = new URL('photos/', import.meta.url);

const photos = defineService({
  name: 'photos',
  directory,
  resolvers: {
    Query: { count: () => 0 },
    Mutation: {
      addPhoto: (_, { file }, { db }) => store(file, db),
      addAlbum: (_, { album: { cover, pages } }, { db }) =>
        Promise.all([cover ?? [], pages].flat().map((file) => store(file, db))),
      abandon: (_, { file }) => !!file.createReadStream(),
      note: async (_, { text }, { db }) =>
        !!(await db.insertInto('photos').values({ filename: text }).execute()),
    },
  },
});

/** A third party's subgraph, on `graphql-upload`. `reads` has how far its resolver got with each file. */
async function startDocuments() {
  const sdl = `${federation('@key')} scalar Upload
    type Query { documents: Int }
    type Mutation { addDocument(file: Upload!): Document, decline(file: Upload!): Boolean }
    type Document { filename: String!, mimetype: String!, size: Int!, sha: String! }
    type Photo @key(fields: "filename") { filename: String!, resembles(file: Upload): Boolean }`;
  const state = { reads: [], requests: [], misbehave: undefined };
  async function addDocument(_, { file }) {
    const read = { size: 0, outcome: 'reading' };
    state.reads.push(read);
    read.outcome = await describe(file, read).catch(() => 'failed');
    return read.outcome;
  }
  const resolvers = {
    Upload: GraphQLUpload,
    Mutation: { addDocument, decline: () => false },
    Photo: { resembles: () => true },
  };
  const schema = buildSubgraphSchema([{ typeDefs: parse(sdl), resolvers }]);
  const server = await startHttpServer(async (incoming, response) => {
    const isForm = incoming.headers['content-type'].startsWith('multipart/');
    state.requests.push(incoming.headers);
    if (isForm && state.misbehave) return state.misbehave(incoming, response);
    const { query, variables } = await (isForm ? processRequest(incoming, response) : json(incoming));
    const result = await graphql({ schema, source: query, variableValues: variables });
    return response.setHeader('content-type', 'application/json').end(JSON.stringify(result));
  });
  return Object.assign(state, server, { sdl, url: `${server.origin}/graphql` });
}

/** A kit service and a `graphql-upload` subgraph in this process, and a gateway over them. */
export async function startWorld(env, ofGateway = {}) {
  await using stack = new AsyncDisposableStack();
  const kit = stack.use(await startSubgraph(photos, { env }));
  const documents = stack.use(await startDocuments());
  const sdl = readFileSync(new URL('schema.graphql', directory), 'utf8');
  const gateway = stack.use(
    await startGatewayOver({ photos: { url: kit.url, sdl }, documents }, { ...env, ...ofGateway }),
  );
  return Object.assign(stack.move(), {
    kit,
    documents,
    gateway,
    rows: async () => (await kit.sql('select filename from photos')).map(({ filename }) => filename),
    async reset() {
      Object.assign(documents, { reads: [], requests: [], misbehave: undefined });
      await kit.sql('delete from photos');
    },
  });
}

export const seesDescriptors = existsSync('/proc/self/fd');

/** The kit's temporary files that this process has open. */
export function spooledFiles() {
  return readdirSync('/proc/self/fd').flatMap((descriptor) => {
    try {
      const target = readlinkSync(`/proc/self/fd/${descriptor}`);
      return target.includes('orrery-upload-') ? target : [];
    } catch {
      return [];
    }
  });
}

export const field = (name, value) =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${typeof value === 'string' ? value : JSON.stringify(value)}\r\n`;

export const fileHead = (name) =>
  `--edge\r\nContent-Disposition: form-data; name="${name}"; filename="${name}.txt"\r\nContent-Type: text/plain\r\n\r\n`;

export const filePart = (name, content = 'text') => `${fileHead(name)}${content}\r\n`;

export const closing = '--edge--\r\n';

/** The first two fields, for a mutation that has a variable and a file by each name. */
export function opening(selection, names = ['file']) {
  const query = `mutation (${names.map((name) => `$${name}: Upload!`).join()}) { ${selection} }`;
  return (
    field('operations', { query, variables: Object.fromEntries(names.map((name) => [name, null])) }) +
    field('map', Object.fromEntries(names.map((name) => [name, [`variables.${name}`]])))
  );
}

/** A multipart request that stays open. Its `answer` does not wait for its end. */
export function begin(url, text, headers = {}) {
  const outgoing = request(url, {
    method: 'POST',
    headers: {
      'content-type': 'multipart/form-data; boundary=edge',
      'apollo-require-preflight': 'true',
      ...headers,
    },
  });
  const answer = once(outgoing, 'response').then(
    async ([response]) => ({ status: response.statusCode, ...(await json(response)) }),
    () => 'no answer',
  );
  outgoing.on('error', () => {}).write(text);
  return Object.assign(outgoing, { answer, [Symbol.dispose]: () => void outgoing.destroy() });
}

export function send(url, text, headers) {
  return begin(url, text, headers).end().answer;
}
