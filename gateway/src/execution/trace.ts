import { ApiError } from '@orrery/runtime';
import { Kind, parse, print, visit, type ValueNode } from 'graphql';
import { clientPath } from '../planning/safe-names.ts';
import type { SubgraphAnswer } from '../subgraphs/subgraph-answer.ts';

interface Call {
  readonly subgraph: string;
  readonly query: string;
  readonly at: readonly (readonly (string | number)[])[];
  readonly representations?: readonly unknown[] | undefined;
  readonly isDeferred?: boolean;
}

/** How an operation ran, for the explorer's waterfall. It holds no header, variable, literal or address. */
export interface Trace {
  /** Notes the start of a call, and gives the function that notes its end. */
  begin(request: Call): (answer: SubgraphAnswer | ApiError) => void;
  report(): object;
}

const hidden = (): ValueNode => ({ kind: Kind.STRING, value: '…' });

/** A literal may be a password. */
function withoutLiterals(query: string): string {
  return print(visit(parse(query), { StringValue: { leave: hidden }, IntValue: hidden, FloatValue: hidden }));
}

function codesOf(answer: SubgraphAnswer | ApiError): string[] {
  if (answer instanceof ApiError) return [answer.code];
  return [
    ...new Set(
      answer.errors.map(({ extensions: { code } }) =>
        typeof code === 'string' ? code : 'INTERNAL_SERVER_ERROR',
      ),
    ),
  ];
}

export function startTrace(): Trace {
  const start = performance.now();
  const calls: { request: Call; startMs: number; durationMs: number; errors: string[]; cache?: object }[] =
    [];
  return {
    begin(request) {
      const call = { request, startMs: performance.now() - start, durationMs: 0, errors: Array<string>() };
      calls.push(call);
      return (answer) =>
        Object.assign(call, {
          durationMs: performance.now() - start - call.startMs,
          errors: codesOf(answer),
          cache: answer instanceof ApiError ? undefined : answer.cache,
        });
    },
    report: () => ({
      durationMs: performance.now() - start,
      calls: calls.map(({ request: { subgraph, query, at, representations, isDeferred }, ...timing }) => ({
        subgraph,
        query: withoutLiterals(query),
        paths: at.map((path) =>
          clientPath(path)
            .filter((step) => step !== '@')
            .join('.'),
        ),
        entities: representations?.length,
        deferred: isDeferred || undefined,
        ...timing,
      })),
    }),
  };
}
