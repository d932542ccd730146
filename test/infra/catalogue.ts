import {
  createTokenIssuer,
  graphqlClient,
  startHttpServer,
  startProcess,
  testServiceSecret,
} from '@orrery/testing';

/** Runs services as real processes, each with the settings that it is given, and with an administrator to call them. */
export async function createCatalogue() {
  const stack = new AsyncDisposableStack();
  const issuer = await createTokenIssuer();
  const keys = stack.use(
    await startHttpServer((_, response) => response.end(JSON.stringify(issuer.publicKeys))),
  );
  const admin = await issuer.user('ADMIN');
  const shared = {
    ORRERY_DEMO_DATA: 'on',
    ORRERY_JWKS_URL: keys.origin,
    ORRERY_SERVICE_SECRET: testServiceSecret,
  };

  async function serve(name, env) {
    const running = stack.adopt(
      await startProcess(['serve', name], { env: { ...shared, ...env } }),
      ({ stop }) => stop(),
    );
    shared[`${name.toUpperCase()}_URL`] = running.url;
    const client = graphqlClient(running.url);
    const mutate = (field) => client.request(`mutation { ${field} }`, admin);
    return {
      ...running,
      ...client,
      mutate,
      createPlanet: (planet) =>
        mutate(
          `createPlanet(name: "${planet}", type: GAS_GIANT, details: { meanRadius: 0.12345678901234568, mass: { number: 1, tenPower: 1 } }) { id details { meanRadius } }`,
        ),
      isReady: async () => (await fetch(new URL('/readyz', running.url))).ok,
    };
  }
  return Object.assign(stack, { serve });
}
