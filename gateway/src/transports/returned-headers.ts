import type { ServerResponse } from 'node:http';
import type { Tally } from '../subgraphs/call-context.ts';

/** Gives the client the subgraphs' headers that the configuration lists. Every cookie stays, and of any other the last value. */
export function returnHeaders(response: ServerResponse, { headers = [] }: Tally): void {
  for (const [name, value] of headers) {
    if (name === 'set-cookie') response.appendHeader(name, value);
    else response.setHeader(name, value);
  }
}
