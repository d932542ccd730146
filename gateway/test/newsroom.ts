import { EventEmitter, on } from 'node:events';
import { federation, startPlainSubgraph } from '@orrery/testing';

export const newsSdl = `${federation('@key')}
  type Query { edition: Int }
  type Subscription { published(topic: String): Story! retracted: Story secret: Story }
  type Story { n: Int! text: String book: Book }
  type Book @key(fields: "id", resolvable: false) { id: ID! }`;

/** A third party's subgraph with subscriptions and no event ids. */
export async function startNewsroom() {
  const wire = new EventEmitter().setMaxListeners(0);
  const tokens = [];
  const ages = [];
  const field = (name) => ({
    subscribe(_, __, { headers, extensions }) {
      tokens.push(headers?.authorization);
      ages.push(extensions?.sinceMs);
      return on(wire, name, { close: ['end'] });
    },
    resolve: ([story]) => story,
  });
  const refusal = {
    subscribe: () =>
      Promise.reject(Object.assign(new Error('Members only'), { extensions: { code: 'FORBIDDEN' } })),
  };
  const subgraph = await startPlainSubgraph(newsSdl, {
    Subscription: { published: field('published'), retracted: field('retracted'), secret: refusal },
  });
  return Object.assign(subgraph, {
    wire,
    tokens,
    ages,
    streams: () => wire.listenerCount('published'),
    publish: (n, text = '') => wire.emit('published', { n, text, book: { id: '1' } }),
  });
}
