import { gatewaySettings } from '../../../gateway/src/config/settings.ts';
import { ownSettings as registrySettings } from '../../../packages/registry/src/settings.ts';
import { processSettings } from '../../../packages/runtime/src/settings/process-settings.ts';
import { subgraphSettings } from '../../../packages/subgraph/src/settings.ts';
import { compositionSettings } from '../../../packages/supergraph/src/composer/in-composer.ts';
import { authSettings } from '../../../services/auth/src/settings.ts';
import { allCommands } from './commands.ts';
import { code, docOf, nodesOf, table } from './source.ts';

function nameOf({ key }) {
  // As in `[settingName(service, 'DATABASE_URL')]`.
  if (key?.callee?.name === 'settingName') return `<NAME>_${key.arguments[1].value}`;
  return /^(ORRERY_\w+|AUTH_URL)$/.test(key?.name) ? key.name : undefined;
}

function defaultOf(schema) {
  const parsed = schema?.safeParse(undefined);
  if (parsed?.success === false) return 'required';
  const value = schema?.def.in?.def.defaultValue ?? parsed?.data;
  const text = typeof value === 'boolean' ? (value ? 'on' : 'off') : value?.toString();
  return text ? code(text) : '';
}

/** The settings that these files declare. A pattern that only reads one has no value of its own. */
const rowsOf = (shape, ...files) =>
  files.flatMap(nodesOf).flatMap((node) => {
    const name = nameOf(node);
    if (!name || node.shorthand || (node.value?.type === 'Identifier' && !node.leadingComments)) return [];
    const { text, fallback = defaultOf(shape[name]) } = docOf(node);
    return [[code(name), fallback, text]];
  });

const section = (title, rows, note = '') =>
  `## ${title}\n\n${note}\n\n${table(['setting', 'default', 'meaning'], rows)}\n`;

function flagRows() {
  const options = allCommands().flatMap((command) => command.options);
  const byName = new Map(options.map((option) => [option.envVar, option]));
  return [...byName]
    .filter(([name]) => name && !(name in processSettings))
    .map(([name, { long, description, defaultValueDescription }]) => [
      code(name),
      code(defaultValueDescription ?? /default: (.*)\)/.exec(description)[1]),
      `As ${code(long)}.`,
    ]);
}

export const settings = () => `# Settings

Settings are environment variables, and \`./.env\` is read too. A process checks them at start, and names every wrong value.

\`\`\`sh
ORRERY_LOG_LEVEL=debug ORRERY_SERVICE_SECRET_FILE=/run/secrets/orrery orrery gateway
\`\`\`

- \`NAME_FILE\` names a file that holds the value of any setting of a process.
- An empty variable counts as unset, and each \`ORRERY_MAX_*\` can be \`off\`.
- An unknown \`ORRERY_*\` name gets a warning with the nearest real one, so give a service's own settings another prefix.
- In \`.env\`, a \`#\` starts a comment unless it is in quotes, and \`\${OTHER}\` is not expanded. A line that looks misread gets a warning.
- [Traces](logs-and-traces.md#traces) are set with the standard \`OTEL_*\` variables.

${section('Every process', rowsOf(processSettings, 'packages/runtime/src/settings/process-settings.ts'))}
${section('Gateway', rowsOf(gatewaySettings, 'gateway/src/config/settings.ts'))}
${section(
  'Limits on an operation',
  rowsOf(gatewaySettings, 'packages/supergraph/src/limits/limits.ts').filter(
    ([name]) => !name.includes('BODY'),
  ),
  'For the gateway and `orrery check`. [Limits](limits.md) says how each is counted.',
)}
${section(
  'Subgraphs',
  rowsOf(
    subgraphSettings,
    'packages/runtime/src/settings/database-url.ts',
    'packages/subgraph/src/settings.ts',
  ),
  '[Your own PostgreSQL](databases.md) covers URLs, TLS and poolers.',
)}
${section(
  'auth',
  rowsOf(authSettings, 'services/auth/src/project/config.ts', 'services/auth/src/settings.ts'),
  '[Accounts](accounts.md) has the rules that these adjust.',
)}
${section(
  'The registry',
  rowsOf(registrySettings, 'packages/registry/src/settings.ts'),
  'It also has the settings of a subgraph, with `REGISTRY_DATABASE_URL` for its database.',
)}
${section(
  "The registry's clients",
  rowsOf(gatewaySettings, 'packages/supergraph/src/registry-client.ts'),
  'For gateways and commands.',
)}
${section(
  'Composition',
  rowsOf(compositionSettings, 'packages/supergraph/src/composer/in-composer.ts'),
  'For commands, the registry, and a gateway that is given a `supergraph.yaml`.',
)}
${section('Commands', [...flagRows(), ...rowsOf({}, 'packages/cli/src/settings.ts', 'packages/cli/src/read-password.ts')])}
`;
