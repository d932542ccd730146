import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { subgraphSettings } from '../../packages/subgraph/src/settings.ts';

const folder = join(import.meta.dirname, '../../infra/kubernetes');
const parseAll = (text) => parseAllDocuments(text).map((document) => document.toJS());
const objects = parseAll(execFileSync('kubectl', ['kustomize', folder], { encoding: 'utf8' }));
const secrets = parseAll(readFileSync(join(folder, 'secrets.example.yaml'), 'utf8'));
const find = (kind, name) =>
  [...objects, ...secrets].find((object) => object.kind === kind && object.metadata.name === name);
const deployments = objects.filter(({ kind }) => kind === 'Deployment');
const selects = (selector, labels) => Object.entries(selector).every(([key, value]) => labels[key] === value);

async function validate(object) {
  const models = await import(`kubernetes-models/${object.apiVersion}`);
  new models[object.kind](object).validate();
}

test('every object fits its Kubernetes API schema', async () => {
  expect(objects.length).toBeGreaterThanOrEqual(30);
  for (const object of [...objects, ...secrets]) await validate(object);
  await expect(
    validate({ ...deployments[0], spec: { ...deployments[0].spec, replicas: 'two' } }),
  ).rejects.toThrow('replicas');
});

test.each(['gateway', 'registry', 'auth', 'planets', 'satellites', 'articles', 'comments'])(
  'the parts of %s refer to one another',
  (process) => {
    const name = `orrery-${process}`;
    const [container] = find('Deployment', name).spec.template.spec.containers;
    const selected = (selector) =>
      deployments
        .filter(({ spec }) => selects(selector, spec.template.metadata.labels))
        .map(({ metadata }) => metadata.name);
    expect(selected(find('Service', name).spec.selector)).toEqual([name]);
    expect(selected(find('PodDisruptionBudget', name).spec.selector.matchLabels)).toEqual([name]);
    expect(find('HorizontalPodAutoscaler', name).spec.scaleTargetRef.name).toBe(name);
    expect(container.args).toContain(process);
    expect(Object.keys(container)).toEqual(
      expect.arrayContaining(['readinessProbe', 'livenessProbe', 'resources']),
    );
    const absent = container.envFrom.filter(
      ({ configMapRef, secretRef }) =>
        !(configMapRef
          ? find('ConfigMap', configMapRef.name)
          : secretRef.optional || find('Secret', secretRef.name)),
    );
    expect(absent).toEqual([]);
  },
);

test("a subgraph's replicas, with two more in a deploy and a backup, fit a default PostgreSQL", () => {
  const { maxReplicas } = find('HorizontalPodAutoscaler', 'orrery-planets').spec;
  // Three for jobs, the listener, and one that checks on a silent connection.
  const connections = subgraphSettings.ORRERY_DATABASE_POOL_SIZE.parse(undefined) + 5;
  expect((maxReplicas + 2) * connections + 1).toBeLessThanOrEqual(97);
});

test.each(['gateway', 'auth'])(
  '%s believes a proxy on any kind of pod network, and has the CA',
  (process) => {
    const { containers, volumes } = find('Deployment', `orrery-${process}`).spec.template.spec;
    const [{ env = [], envFrom, volumeMounts }] = containers;
    const proxies =
      env.find(({ name }) => name === 'ORRERY_TRUSTED_PROXIES')?.value ??
      find('ConfigMap', envFrom[0].configMapRef.name).data.ORRERY_TRUSTED_PROXIES;
    const isTrusted = subgraphSettings.ORRERY_TRUSTED_PROXIES.parse(proxies);
    expect(['10.1.2.3', '100.96.0.7', '203.0.113.1'].map((address) => isTrusted(address, 0))).toEqual([
      true,
      true,
      false,
    ]);
    const mount = volumeMounts.find(({ mountPath }) => mountPath === '/etc/database-ca');
    expect(volumes.find(({ name }) => name === mount.name).configMap).toEqual({
      name: 'orrery-database-ca',
      optional: true,
    });
  },
);

test("the gateway and the registry's seed are pointed at the Services", () => {
  const [{ env, envFrom }] = find('Deployment', 'orrery-gateway').spec.template.spec.containers;
  const values = [
    ...env.map(({ value }) => value),
    ...Object.values(find('ConfigMap', envFrom[0].configMapRef.name).data),
  ];
  const hosts = values.flatMap((value) => /^http:\/\/(.*):4000/.exec(value)?.[1] ?? []);
  expect(['orrery-gateway', ...hosts].toSorted()).toEqual(
    deployments.map(({ metadata }) => metadata.name).toSorted(),
  );
  const { name, key } = env.find(({ valueFrom }) => valueFrom).valueFrom.secretKeyRef;
  expect(find('Secret', name).stringData).toHaveProperty(key);
});

test('only auth, the gateway and the registry may reach the outside, and each subgraph has its own database', () => {
  const policies = objects.filter(({ metadata }) => metadata.name.startsWith('outside'));
  expect(policies.map(({ spec }) => spec.podSelector.matchLabels['app.kubernetes.io/name'])).toEqual([
    'auth',
    'gateway',
    'registry',
  ]);
  const [{ envFrom }] = find('Deployment', 'orrery-planets').spec.template.spec.containers;
  expect(envFrom.flatMap(({ secretRef }) => secretRef?.name ?? [])).toEqual([
    'orrery-service-secret',
    'orrery-planets-database',
  ]);
});
