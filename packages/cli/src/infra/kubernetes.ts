import { settingName } from '@orrery/runtime/settings';
import type { Deployed, Deployment } from './deployment.ts';
import { block } from './yaml-text.ts';

const header = 'apiVersion: kustomize.config.k8s.io/v1beta1\nkind: Kustomization';

export function rootKustomization({ name: project, services }: Deployment): string {
  const resources = [
    'namespace.yaml',
    'network-policies.yaml',
    'gateway',
    'registry',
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
# Each process has its tag in its own folder. A newTag here would set them all.
images:
  - name: orrery
    newName: registry.example.com/${project}
`;
}

export function serviceKustomization({ name, database, outside }: Deployed): string {
  // A patch of its own, so that it can come and go while the first stays as the user has it.
  const databasePatch = `  - target: { kind: Deployment }
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/envFrom/-
        value: { secretRef: { name: orrery-${name}-database } }
`;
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
                envFrom:
                  - configMapRef: { name: orrery-settings }
                  - secretRef: { name: orrery-service-secret }
${database ? databasePatch : ''}`;
}

export function clusterSettings({ services }: Deployment): string {
  return `# Settings for every process. An empty registry is filled with the subgraphs at these URLs.
ORRERY_PRODUCTION=on
ORRERY_SHUTDOWN_DELAY_MS=5000
# Where gateways are, for subgraphs. Some clusters give pods addresses from 100.64.0.0/10.
ORRERY_TRUSTED_PROXIES=loopback,uniquelocal,100.64.0.0/10
${services.map(({ name }) => `${settingName(name, 'URL')}=http://orrery-${name}:4000/graphql\n`).join('')}`;
}

export function exampleSecrets({ services }: Deployment): string {
  const secret = (name: string, setting: string): string =>
    `apiVersion: v1\nkind: Secret\nmetadata: { name: orrery-${name}, namespace: orrery }\nstringData:\n  ${setting}\n`;
  const registry = [
    'REGISTRY_DATABASE_URL: postgres://registry:local-replace@db.example.com/registry?sslmode=verify-full',
    'ORRERY_REGISTRY_TOKEN: local-replace-with-32-random-characters',
    'ORRERY_REGISTRY_GATEWAY_TOKEN: local-replace-with-32-other-characters',
  ];
  const secrets = [
    secret('registry', registry.join('\n  ')),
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
