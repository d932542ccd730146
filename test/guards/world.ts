import { randomUUID } from 'node:crypto';
import type { GraphqlClient } from '@orrery/testing';
import { decodeJwt } from 'jose';

export const password = 'a password for tests';
export const planetDetails = '{ meanRadius: 1, mass: { number: 1, tenPower: 1 } }';

export type Account = Awaited<ReturnType<typeof createAccount>>;
export type World = ReturnType<typeof createWorld>;

/** Signs up a user, or an administrator if the token of one is given to appoint them. */
export async function createAccount(gateway: GraphqlClient, adminToken?: string) {
  const username = randomUUID();
  const { signUp } = await gateway.data(
    `mutation { signUp(data: { username: "${username}", password: "${password}", email: "${username}@example.com" }) { token user { id } } }`,
  );
  const id: string = signUp.user.id;
  if (adminToken)
    await gateway.data(`mutation { setUserRole(id: "${id}", role: ADMIN) { id } }`, { token: adminToken });
  const token: string = adminToken ? await gateway.signIn(username, password) : signUp.token;
  return { id, username, token };
}

/** Makes new things for a row to act on, and gives their ids. Articles and comments are the owner's. */
export function createWorld(gateway: GraphqlClient, owner: Account, admin: Account) {
  async function create(call: string, { token }: Account): Promise<string> {
    return (await gateway.data(`mutation { made: ${call} { id } }`, { token })).made.id;
  }
  const article = (more = '') =>
    create(`createArticle(input: { headline: "Headline", content: "Content", ${more} })`, owner);

  return {
    owner,
    article,
    comment: async () =>
      create(`createComment(input: { articleId: "${await article()}", content: "Content" })`, owner),
    planet: () =>
      create(`createPlanet(name: "${randomUUID()}", type: DWARF_PLANET, details: ${planetDetails})`, admin),
    satellite: () => create(`createSatellite(input: { name: "${randomUUID()}", planetId: 1 })`, admin),
    session: async (): Promise<string> =>
      String(decodeJwt(await gateway.signIn(owner.username, password)).sid),
    async refreshToken(): Promise<string> {
      const { signIn } = await gateway.data(
        `mutation { signIn(data: { username: "${owner.username}", password: "${password}" }) { refreshToken } }`,
      );
      return signIn.refreshToken;
    },
    /** What a refused mutation must leave as it was. */
    snapshot: () =>
      gateway.data(
        `{
          totals { users articles comments }
          planets { id type }
          satellites { id lifeExists }
          user(id: "${owner.id}") {
            name role
            articles(first: 1) { nodes { id version votes { count } } }
            findComments(limit: 1) { comments { id content } }
          }
          findArticles(limit: 1, filter: { unpublished: true, authorId: "${owner.id}" }) { articles { id version } }
        }`,
        { token: admin.token },
      ),
  };
}
