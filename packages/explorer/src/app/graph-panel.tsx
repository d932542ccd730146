import { useGraphiQL, type GraphiQLPlugin } from '@graphiql/react';
import { useEffect, useState, type ReactNode } from 'react';
import { authorizationIn } from './headers.ts';
import { RegistrySections, type RegistryReport } from './registry-sections.tsx';

interface Share {
  readonly subgraph: string;
  readonly fields: readonly string[];
}

/** What the gateway gives at `explorer/graph`. */
interface GraphReport {
  readonly subgraphs: readonly { readonly name: string; readonly healthy: boolean }[];
  readonly entities: readonly {
    readonly name: string;
    readonly owner: Share;
    readonly extensions: readonly Share[];
  }[];
  /** Absent if there is none, and null while it does not answer. */
  readonly registry?: RegistryReport | null;
}

const refreshMs = 3000;

async function fetchReport(authorization: string | undefined): Promise<GraphReport | string> {
  try {
    const response = await fetch(new URL('explorer/graph', document.baseURI), {
      headers: authorization ? { authorization } : {},
    });
    const answer: GraphReport & { errors?: { message: string }[] } = await response.json();
    return answer.errors?.[0]?.message ?? answer;
  } catch {
    return 'The gateway does not answer.';
  }
}

function Fields({ verb, share }: { verb: string; share: Share }): ReactNode {
  return (
    <dd>
      {verb} by <strong>{share.subgraph}</strong>
      <span className="orrery-note">{share.fields.join(', ')}</span>
    </dd>
  );
}

function Report({ subgraphs, entities, registry }: GraphReport): ReactNode {
  return (
    <>
      <h3>Subgraphs</h3>
      <ul className="orrery-subgraphs">
        {subgraphs.map(({ name, healthy }) => (
          <li key={name}>
            <strong>{name}</strong>{' '}
            <span className={healthy ? 'orrery-good' : 'orrery-bad'}>{healthy ? 'healthy' : 'down'}</span>
          </li>
        ))}
      </ul>
      <h3>Entities</h3>
      <dl>
        {entities.map(({ name, owner, extensions }) => (
          <div key={name}>
            <dt>{name}</dt>
            <Fields verb="Owned" share={owner} />
            {extensions.map((share) => (
              <Fields key={share.subgraph} verb="Extended" share={share} />
            ))}
          </div>
        ))}
      </dl>
      {registry !== undefined && <RegistrySections registry={registry} />}
    </>
  );
}

function Graph(): ReactNode {
  const authorization = useGraphiQL((state) =>
    authorizationIn(state.tabs[state.activeTabIndex]?.headers ?? ''),
  );
  const [report, setReport] = useState<GraphReport | string>('Loading…');

  useEffect(() => {
    const refresh = (): void => void fetchReport(authorization).then(setReport);
    const timer = setInterval(refresh, refreshMs);
    refresh();
    return () => clearInterval(timer);
  }, [authorization]);

  return (
    // It scrolls, and has nothing else that a keyboard could scroll it by.
    <section className="orrery-panel" aria-label="Graph" tabIndex={0}>
      <h2>Graph</h2>
      {typeof report === 'string' ? <p>{report}</p> : <Report {...report} />}
    </section>
  );
}

export const graphPanel: GraphiQLPlugin = {
  title: 'Graph',
  content: Graph,
  icon: () => (
    <svg viewBox="0 0 24 24" fill="none" stroke="currentColor" strokeWidth="2" aria-hidden>
      <circle cx="12" cy="5" r="3" />
      <circle cx="5" cy="19" r="3" />
      <circle cx="19" cy="19" r="3" />
      <path d="m10.5 8-4 8m7-8 4 8" />
    </svg>
  ),
};
