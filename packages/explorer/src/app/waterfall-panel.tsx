import type { GraphiQLPlugin } from '@graphiql/react';
import type { ReactNode } from 'react';
import { useExplorer, type Trace } from './state.ts';

const explanations = {
  none: 'Run a query or a mutation to see how it was answered.',
  withheld: 'Sign in as an administrator, and run it again.',
  refused: 'The last operation was refused before any subgraph was asked.',
};

function cacheNote({ cache, entities = 1 }: Trace['calls'][number]): string | undefined {
  if (!cache) return undefined;
  if (cache.hits >= entities) return 'from the cache';
  const rest = cache.reason ? `not cached: ${cache.reason}` : 'a miss, now cached';
  return cache.hits > 0 ? `${cache.hits} from the cache, and the rest ${rest}` : rest;
}

function Call({ call, totalMs }: { call: Trace['calls'][number]; totalMs: number }): ReactNode {
  const share = (ms: number): string => `${(100 * ms) / totalMs}%`;
  const subject =
    call.entities === undefined
      ? 'root fields'
      : `${call.entities} ${call.entities === 1 ? 'entity' : 'entities'} at ${call.paths.join(' and ')}`;
  return (
    <li>
      <details>
        <summary>
          <strong>{call.subgraph}</strong>
          <span className="orrery-time">
            {call.durationMs.toFixed(1)} ms, from {call.startMs.toFixed(1)}
          </span>
          <span className="orrery-track">
            <span
              className={call.errors.length > 0 ? 'orrery-bar orrery-bad' : 'orrery-bar'}
              style={{ left: share(call.startMs), width: share(call.durationMs) }}
            />
          </span>
          <span className="orrery-note">{subject}</span>
          {call.cache && <span className="orrery-note">{cacheNote(call)}</span>}
          {call.deferred && <span className="orrery-note">deferred: the first part did not wait for it</span>}
          {call.errors.length > 0 && <span className="orrery-note orrery-bad">{call.errors.join(', ')}</span>}
        </summary>
        <pre>{call.query}</pre>
      </details>
    </li>
  );
}

function Waterfall(): ReactNode {
  const trace = useExplorer((state) => state.trace ?? 'none');
  return (
    <section className="orrery-panel" aria-label="Waterfall">
      <h2>Waterfall</h2>
      {typeof trace === 'string' ? (
        <p>{explanations[trace]}</p>
      ) : (
        <>
          <p>
            {trace.calls.length} subgraph {trace.calls.length === 1 ? 'call' : 'calls'} in{' '}
            {trace.durationMs.toFixed(1)} ms. Open one to see what it asked.
          </p>
          <ol>
            {trace.calls.map((call, index) => (
              <Call key={index} call={call} totalMs={trace.durationMs} />
            ))}
          </ol>
        </>
      )}
    </section>
  );
}

export const waterfallPanel: GraphiQLPlugin = {
  title: 'Waterfall',
  content: Waterfall,
  icon: () => (
    <svg
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth="3"
      strokeLinecap="round"
      aria-hidden
    >
      <path d="M3 5h8M8 12h9M14 19h7" />
    </svg>
  ),
};
