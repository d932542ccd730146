const TIMEOUT_MS = 2000;

/** Whether an Orrery process can serve. */
export function isReady(url: string): Promise<boolean> {
  return answers(new URL('/readyz', url));
}

/** Someone else's subgraph need not have /readyz, but it does speak GraphQL. */
export function answersGraphql(url: string): Promise<boolean> {
  return answers(new URL(url), JSON.stringify({ query: '{ __typename }' }));
}

/** Not fetch, which refuses some ports that a user may choose, such as 6000 and 10080. */
function answers(url: URL, body?: string): Promise<boolean> {
  // Importing node:http would load all of Node's `fetch`.
  const { request } =
    url.protocol === 'https:'
      ? process.getBuiltinModule('node:https')
      : process.getBuiltinModule('node:http');
  const post = body === undefined ? {} : { method: 'POST', headers: { 'content-type': 'application/json' } };
  return new Promise((resolve) => {
    request(url, { ...post, agent: false, signal: AbortSignal.timeout(TIMEOUT_MS) }, (response) => {
      resolve(response.resume().statusCode === 200);
    })
      .on('error', () => resolve(false))
      .end(body);
  });
}
