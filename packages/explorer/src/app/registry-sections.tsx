import type { ReactNode } from 'react';

interface Change {
  readonly message: string;
  readonly verdict?: string;
}

interface Version {
  readonly version: number;
  readonly createdAt: string;
  readonly action: string;
  readonly subgraphs: readonly string[];
  readonly by: string;
  readonly author: string | null;
  readonly message: string | null;
  readonly changes: Readonly<Record<'breaking' | 'dangerous' | 'safe', readonly Change[]>>;
}

interface Usage {
  readonly days: number;
  readonly operations: number;
  readonly types: readonly {
    readonly name: string;
    readonly fields: readonly { name: string; count: number }[];
  }[];
}

export interface RegistryReport {
  readonly history: readonly Version[];
  readonly gateways: readonly { readonly version: number | null }[];
  readonly usage: Usage;
}

function Entry({ entry, servedBy }: { entry: Version; servedBy: number }): ReactNode {
  const { version, createdAt, action, subgraphs, by, author, message, changes } = entry;
  return (
    <li>
      <details>
        <summary>
          <strong>{version}</strong> {action} {subgraphs.join(', ')}
          <time className="orrery-time" dateTime={createdAt}>
            {new Date(createdAt).toLocaleString()}
          </time>
          <span className="orrery-note">
            by {by}
            {author && ` (${author})`}
            {message && `: ${message}`}
            {servedBy > 0 && (
              <span className="orrery-good">
                , served by {servedBy} {servedBy === 1 ? 'gateway' : 'gateways'}
              </span>
            )}
          </span>
        </summary>
        {(['breaking', 'dangerous', 'safe'] as const).flatMap((severity) =>
          changes[severity].map((change, index) => (
            <p key={`${severity} ${index}`} className={severity === 'breaking' ? 'orrery-bad' : undefined}>
              {change.message}
              {change.verdict && ` (${change.verdict})`}
            </p>
          )),
        )}
      </details>
    </li>
  );
}

function FieldUse({ days, operations, types }: Usage): ReactNode {
  return (
    <>
      <h3>Use of fields</h3>
      <p className="orrery-note">
        {operations.toLocaleString()} operations in {days} days
      </p>
      <dl>
        {types.map(({ name, fields }) => (
          <div key={name}>
            <dt>{name}</dt>
            {fields.map(({ name: field, count }) => (
              <dd key={field} className="orrery-use">
                {field} <span className="orrery-time">{count === 0 ? 'unused' : count.toLocaleString()}</span>
                {count > 0 && (
                  <span className="orrery-track">
                    <span
                      className="orrery-bar"
                      style={{ width: `${Math.min(count / operations, 1) * 100}%` }}
                    />
                  </span>
                )}
              </dd>
            ))}
          </div>
        ))}
      </dl>
    </>
  );
}

export function RegistrySections({ registry }: { registry: RegistryReport | null }): ReactNode {
  if (!registry) return <p className="orrery-bad">The registry does not answer.</p>;
  return (
    <>
      <h3>History</h3>
      <ol>
        {registry.history.map((entry) => (
          <Entry
            key={entry.version}
            entry={entry}
            servedBy={registry.gateways.filter(({ version }) => version === entry.version).length}
          />
        ))}
      </ol>
      <FieldUse {...registry.usage} />
    </>
  );
}
