// The benchmark's subgraph calls written out by hand: what a gateway costs if it does no GraphQL at all.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { request as post } from 'undici';
import { gatewayAccepts } from '../../../packages/runtime/src/graphql/cache-protocol.ts';

const [urls, port] = [JSON.parse(process.argv[2]), Number(process.argv[3])];

function answers(authorization) {
  const headers = {
    'content-type': 'application/json',
    accept: gatewayAccepts,
    ...(authorization && { authorization }),
  };
  async function call(subgraph, query, variables) {
    const { body } = await post(urls[subgraph], {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
    });
    return JSON.parse(await body.text()).data;
  }
  async function extend(subgraph, type, objects, selection) {
    const ids = [...new Set(objects.map(({ id }) => id))];
    const query = `query($representations:[_Any!]!){_entities(representations:$representations){...on ${type}{${selection}}}}`;
    const { _entities } = await call(subgraph, query, {
      representations: ids.map((id) => ({ __typename: type, id })),
    });
    const byId = new Map(ids.map((id, index) => [id, _entities[index]]));
    for (const object of objects) Object.assign(object, byId.get(object.id));
  }
  const addNames = (things) =>
    extend(
      'auth',
      'User',
      things.map(({ author }) => author),
      'name',
    );

  async function feed(variables, votes) {
    const query = `query($offset:Int){findArticles(offset:$offset limit:20){articles{id headline ${votes} author{id}}}}`;
    const data = await call('articles', query, variables);
    const { articles } = data.findArticles;
    await extend('comments', 'Article', articles, 'findComments(limit:5){comments{id content author{id}}}');
    await addNames([...articles, ...articles.flatMap(({ findComments }) => findComments.comments)]);
    return data;
  }

  return {
    async Catalogue() {
      const data = await call('planets', '{planets{id name type details{meanRadius mass}}}', {});
      await extend('satellites', 'Planet', data.planets, 'satellites{id name}');
      return data;
    },
    Feed: (variables) => feed(variables, ''),
    MyFeed: (variables) => feed(variables, 'votes{count mine}'),
    async Comment(variables) {
      const mutation =
        'mutation($articleId:ID!){createComment(input:{articleId:$articleId content:"Well seen."}){content author{id}}}';
      const data = await call('comments', mutation, variables);
      await addNames([data.createComment]);
      return data;
    },
  };
}

createServer((request, response) => {
  json(request)
    .then(({ operationName, variables }) => answers(request.headers.authorization)[operationName](variables))
    .then(
      (data) => response.setHeader('content-type', 'application/json').end(JSON.stringify({ data })),
      () => response.writeHead(500).end(),
    );
}).listen(port, '127.0.0.1');
