import { setImmediate as nextTurn } from 'node:timers/promises';
import { badRequest, limitExceeded, presentErrors, type Exchange } from '@orrery/runtime';
import { OperationTypeNode, type FormattedExecutionResult } from 'graphql';
import type { GatewayContext } from '../operate/gateway-context.ts';
import { operate, type Client } from '../operate/operate.ts';
import { sendCompressed } from './compress.ts';
import { unreadable } from './event-stream.ts';
import { readRequest } from './read-request.ts';
import { returnHeaders } from './returned-headers.ts';

const notBatched = badRequest(400, {
  en: 'A batch holds queries and mutations, and at least one.',
  fr: 'Un lot contient des requêtes et des mutations, et au moins une.',
});

/**
 * A list of operations gets a list of results. Each counts as a request, and has the limits of one. Queries run
 * together, and a mutation after what is before it and before what follows.
 */
export async function serveBatch(
  gateway: GatewayContext,
  exchange: Exchange,
  client: Client,
  bodies: readonly unknown[],
  gone: AbortSignal,
): Promise<void> {
  const { response, scope } = exchange;
  const maximum = gateway.settings.ORRERY_MAX_BATCH_SIZE;
  if (bodies.length === 0) throw notBatched;
  if (bodies.length > maximum) throw limitExceeded('batchSize', maximum, bodies.length, 400);
  if (bodies.length > 1) await gateway.rateLimit(client.visitor.client, bodies.length - 1);

  const refusal = (error: unknown): FormattedExecutionResult => ({
    errors: presentErrors(error, scope),
  });
  const results: Promise<FormattedExecutionResult>[] = [];
  for (const body of bodies) {
    try {
      const given = readRequest(exchange, body);
      if (!given) throw unreadable;
      const operation = await operate(gateway, { ...client, takesParts: false }, given);
      if (operation.gives !== 'result') throw notBatched;
      const isMutation = operation.kind === OperationTypeNode.MUTATION;
      if (isMutation) await Promise.all(results);
      const result = operation
        .run(gone)
        .catch(refusal)
        .finally(() => returnHeaders(response, operation.tally));
      results.push(result);
      if (isMutation) await result;
    } catch (error) {
      results.push(Promise.resolve(refusal(error)));
    }
    // Admission blocks, and other clients are waiting.
    await nextTurn();
  }
  const headers = new Map([
    ['content-type', 'application/json; charset=utf-8'],
    ['cache-control', 'no-store'],
  ]);
  await sendCompressed(exchange, { status: 200, headers, body: JSON.stringify(await Promise.all(results)) });
}
