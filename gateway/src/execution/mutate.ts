import { ApiError, signedInHeader } from '@orrery/runtime';
import type { CallContext } from '../subgraphs/call-context.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';
import type { SubgraphCall, SubgraphClient } from '../subgraphs/subgraph-client.ts';

const notSent = new ApiError('NOT_SENT', {
  en: 'This was not tried, since a mutation before it failed.',
  fr: 'Ceci n’a pas été tenté, car une mutation précédente a échoué.',
});

/** Makes a mutation's call, which is always with the client's own token, and notes whether it has signed them in. */
export async function mutate(
  client: SubgraphClient,
  call: SubgraphCall,
  context: CallContext,
): Promise<SubgraphAnswer> {
  const { tally, visit } = context;
  tally.signedInAs = undefined;
  const { mutations } = tally;
  if (mutations === 'stopped') throw notSent;
  tally.mutations &&= 'stopped';
  const answer = await client.call(call, context);
  if (answer.errors.length === 0) tally.mutations = mutations;
  const token = answer.headers?.[signedInHeader];
  if (typeof token === 'string' && !visit.caller.signedIn) tally.signedInAs = token;
  return answer;
}

/** For the calls that complete a sign-up's or a sign-in's answer, so that it can have the new user's private fields. */
export function asSignedIn(context: CallContext): CallContext {
  const { tally, visit } = context;
  if (!tally.signedInAs) return context;
  return {
    ...context,
    visit: { ...visit, headers: { ...visit.headers, authorization: `Bearer ${tally.signedInAs}` } },
  };
}
