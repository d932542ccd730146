import { settingName } from '@orrery/runtime/settings';
import type { Deployed, Deployment } from './deployment.ts';
import { block } from './yaml-text.ts';

const header = 'apiVersion: kustomize.config.k8s.io/v1beta1\nkind: Kustomization';

export function rootKustomization({ name: project, services }: Deployment): string {
  const resources = [
    'namespace.yaml',
    'network-policies.yaml',
    'gateway',
    ...services.map(({ name }) => name),
  ];
  return `${header}
namespace: orrery
resources:${block(
    resources.map((name) => `- ${name}`),
    2,
  )}
configMapGenerator:
  - name: orrery-settings
    envs: [orrery.env]
  - name: orrery-supergraph
    files: [supergraph.graphql]
    # The name stays the same, so gateways reload it in place of being restarted.
    options: { disableNameSuffixHash: true }
# Each process has its tag in its own folder. A newTag here would set them all.
images:
  - name: orrery
    newName: registry.example.com/${project}
`;
}

export function serviceKustomization({ name, database, outside }: Deployed): string {
  const sources = [
    '- configMapRef: { name: orrery-settings }',
    '- secretRef: { name: orrery-service-secret }',
    ...(database ? [`- secretRef: { name: orrery-${name}-database }`] : []),
  ];
  return `${header}
resources: [../process${outside ? ', ../outside' : ''}]
nameSuffix: -${name}
images: [{ name: orrery, newTag: 0.1.0 }]
labels:
  - pairs: { app.kubernetes.io/name: ${name}, app.kubernetes.io/component: subgraph }
    includeSelectors: true
patches:
  - patch: |
      apiVersion: apps/v1
      kind: Deployment
      metadata: { name: orrery }
      spec:
        template:
          spec:
            containers:
              - name: orrery
                args: [serve, ${name}]
                envFrom:${block(sources, 18)}
`;
}

export function clusterSettings({ services }: Deployment): string {
  return `# Settings for every process. \`npm run generate\` composes supergraph.graphql with these URLs.
ORRERY_PRODUCTION=on
ORRERY_SHUTDOWN_DELAY_MS=5000
# Where gateways are, for subgraphs. Some clusters give pods addresses from 100.64.0.0/10.
ORRERY_TRUSTED_PROXIES=loopback,uniquelocal,100.64.0.0/10
${services.map(({ name }) => `${settingName(name, 'URL')}=http://orrery-${name}:4000/graphql\n`).join('')}`;
}

export function exampleSecrets({ services }: Deployment): string {
  const secret = (name: string, setting: string): string =>
    `apiVersion: v1\nkind: Secret\nmetadata: { name: orrery-${name}, namespace: orrery }\nstringData:\n  ${setting}\n`;
  const secrets = [
    secret('service-secret', 'ORRERY_SERVICE_SECRET: local-replace-with-32-random-characters'),
    ...services
      .filter(({ database }) => database)
      .map(({ name }) =>
        secret(
          `${name}-database`,
          `${settingName(name, 'DATABASE_URL')}: postgres://${name}:local-replace@db.example.com/${name}?sslmode=verify-full`,
        ),
      ),
  ];
  return `# Fill in a copy, and apply it before the kustomization. Each subgraph gets only its own database.\n${secrets.join('---\n')}`;
}
