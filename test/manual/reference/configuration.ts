import { code, docOf, nodesOf, table } from './source.ts';

function keysOf(file, name) {
  const { body } = nodesOf(file).find(
    (node) => node.type === 'TSInterfaceDeclaration' && node.id.name === name,
  );
  const rows = body.body.map((member) => {
    const parameters = member.params?.map((each) => each.name).filter((each) => each !== 'this');
    const { text, fallback } = docOf(member);
    return [code(member.key.name + (parameters ? `(${parameters.join(', ')})` : '')), fallback, text];
  });
  return rows.some(([, fallback]) => fallback)
    ? table(['key', 'default', 'meaning'], rows)
    : table(
        ['key', 'meaning'],
        rows.map(([key, , text]) => [key, text]),
      );
}

const gateway = 'gateway/src/config/types.ts';
const rest = 'gateway/src/config/rest-types.ts';
const providers = 'packages/runtime/src/tokens/providers.ts';

export const configuration = () => `# Configuration

What is not a [setting](settings.md) is in three modules: the gateway's, auth's, and each service's definition.

## \`gateway.config.ts\`

\`\`\`ts
import { defineConfig } from 'orrery/gateway';

export default defineConfig({ subgraphs: { '*': { forwardHeaders: ['x-tenant'] } } });
\`\`\`

Name it \`gateway.config.mts\` unless your \`package.json\` has \`"type": "module"\`. \`ORRERY_GATEWAY_CONFIG\` names another TypeScript or JavaScript
file. It is checked at start, and read only then. \`orrery up --watch\` restarts the gateway when it changes.

${keysOf(gateway, 'GatewayConfig')}

### \`subgraphs\`

[Headers and hooks](headers-and-hooks.md) says which rule wins.

${keysOf(gateway, 'SubgraphOptions')}

### \`tls\`

${keysOf(gateway, 'TlsOptions')}

### \`hooks\`

${keysOf(gateway, 'Hooks')}

### \`contract\`

${keysOf('packages/supergraph/src/contract/contract.ts', 'Contract')}

### \`identity\`

${keysOf(providers, 'IdentityConfig')}

### \`identity.providers\`

${keysOf(providers, 'IdentityProvider')}

### \`token\`

${keysOf(gateway, 'TokenPlace')}

### \`rest\`

${keysOf(rest, 'RestConfig')}

### \`route(name, functions)\`

${keysOf(rest, 'RouteFunctions')}

## \`auth.config.ts\`

[Extend accounts](../teams/accounts.md) has an example.

${keysOf('packages/subgraph/src/auth-config.ts', 'AuthConfig')}

## \`defineService\`

It is in a service's \`src/service.ts\`. Only \`name\`, \`directory\` and \`resolvers\` are always needed.

${keysOf('packages/subgraph/src/service.ts', 'ServiceDefinition')}

### \`cache\`

${keysOf('packages/subgraph/src/cache/declaration.ts', 'CacheDeclaration')}

### Job options

${keysOf('packages/subgraph/src/jobs/define-job.ts', 'JobOptions')}
`;
