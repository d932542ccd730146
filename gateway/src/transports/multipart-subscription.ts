import type { IncomingMessage } from 'node:http';
import { ApiError, presentError } from '@orrery/runtime';
import type { Framing } from './hold-stream.ts';

export function acceptsMultipartSubscription({ headers: { accept = '' } }: IncomingMessage): boolean {
  return /multipart\/mixed[^,]*subscriptionSpec="?1\.0/i.test(accept);
}

const restarting = new ApiError('SUBGRAPH_UNAVAILABLE', {
  en: 'The gateway is restarting. Subscribe again.',
  fr: 'La passerelle redémarre. Réabonnez-vous.',
});

const partOf = (body: object): string =>
  `\r\ncontent-type: application/json\r\n\r\n${JSON.stringify(body)}\r\n--graphql`;

/** Apollo's protocol for subscriptions over plain HTTP. */
export const multipartSubscription: Framing = {
  transport: 'multipart',
  contentType: 'multipart/mixed;boundary="graphql";subscriptionSpec="1.0"',
  opening: '\r\n--graphql',
  heartbeat: partOf({}),
  heartbeatMs: 5000,
  result: (payload) => partOf({ payload }),
  failure: (errors) => partOf({ payload: null, errors }),
  completion: '--\r\n',
  goingAway: ({ scope }) => `${partOf({ payload: null, errors: [presentError(restarting, scope)] })}--\r\n`,
};
