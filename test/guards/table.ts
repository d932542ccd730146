import { randomUUID } from 'node:crypto';
import { password, planetDetails, type World } from './world.ts';

export const callers = ['anonymous', 'other', 'owner', 'admin'] as const;
export type Caller = (typeof callers)[number];

/** By caller: `allowed`, `hidden` (no value and no error), or the error's code. */
type Outcomes = Record<Caller, string>;

const anyone = { anonymous: 'allowed', other: 'allowed', owner: 'allowed', admin: 'allowed' };
const signedIn = { ...anyone, anonymous: 'UNAUTHENTICATED' };
const ownerOrAdmin = { ...signedIn, other: 'FORBIDDEN' };
const ownerAlone = { ...ownerOrAdmin, admin: 'FORBIDDEN' };
const adminAlone = { ...ownerOrAdmin, owner: 'FORBIDDEN' };
const needsMail = {
  anonymous: 'BAD_USER_INPUT',
  other: 'BAD_USER_INPUT',
  owner: 'BAD_USER_INPUT',
  admin: 'BAD_USER_INPUT',
};
const nobody = { anonymous: 'hidden', other: 'hidden', owner: 'hidden', admin: 'hidden' };

export interface Row {
  service: string;
  /** `Type.field`. */
  field: string;
  /** Tells apart the rows of one field. */
  note?: string;
  outcomes: Outcomes;
  /** What follows the field's name: its arguments and selection. */
  rest?: (world: World) => string | Promise<string>;
  /** For a field of an entity, the entity's id. It is asked for by its look-up and by `_entities`. */
  id?: (world: World) => string | Promise<string>;
  /** The call ends sessions or accounts, so it gets accounts of its own. */
  spendsAccounts?: boolean;
}

type Entry = [field: string, outcomes: Outcomes, rest?: Row['rest'], more?: Partial<Row>];

function rowsOf(service: string, entries: Entry[]): Row[] {
  return entries.map(([field, outcomes, rest, more]) => ({ service, field, outcomes, rest, ...more }));
}

const newSatellite = () => `{ name: "${randomUUID()}", planetId: 1 }`;
const byVotes = 'orderBy: { field: VOTES }';

// prettier-ignore
const guarded = [
  ...rowsOf('auth', [
    ['Query.me', signedIn, () => '{ id }'],
    ['Query.findUsers', adminAlone, () => '{ users { email } }'],
    ['User.email', ownerOrAdmin, undefined, { id: (w) => w.owner.id }],
    ['User.emailVerified', ownerOrAdmin, undefined, { id: (w) => w.owner.id }],
    ['User.recoveryEmail', ownerOrAdmin, undefined, { id: (w) => w.owner.id }],
    ['User.projectRoles', ownerOrAdmin, undefined, { id: (w) => w.owner.id }],
    ['Query.mySessions', signedIn, () => '{ id }'],
    ['Mutation.endSession', { ...ownerAlone, other: 'NOT_FOUND', admin: 'NOT_FOUND' }, async (w) => `(id: "${await w.session()}")`],
    ['Mutation.endOtherSessions', signedIn, undefined, { spendsAccounts: true }],
    ['Mutation.requestPasswordReset', anyone, (w) => `(email: "${w.owner.username}@example.com")`],
    ['Mutation.resetPassword', needsMail, () => `(token: "guessed", newPassword: "${password}")`],
    ['Mutation.requestEmailVerification', signedIn],
    ['Mutation.verifyEmail', needsMail, () => '(token: "guessed")'],
    ['Mutation.signUp', anyone, () => `(data: { username: "${randomUUID()}", password: "${password}", email: "${randomUUID()}@example.com" }) { user { email } }`],
    ['Mutation.signIn', anyone, (w) => `(data: { username: "${w.owner.username}", password: "${password}" }) { user { email } }`],
    ['Mutation.refreshSession', anyone, async (w) => `(refreshToken: "${await w.refreshToken()}") { user { email } }`],
    ['Mutation.signOut', anyone, async (w) => `(refreshToken: "${await w.refreshToken()}")`],
    ['Mutation.changePassword', signedIn, () => `(currentPassword: "${password}", newPassword: "another password") { token }`, { spendsAccounts: true }],
    ['Mutation.updateProfile', signedIn, () => `(input: { name: "${randomUUID()}" }) { id }`],
    ['Mutation.setUserRole', adminAlone, (w) => `(id: "${w.owner.id}", role: ADMIN) { id }`, { spendsAccounts: true }],
    ['Mutation.setProjectRoles', adminAlone, (w) => `(id: "${w.owner.id}", roles: []) { id }`],
    ['Mutation.deleteUser', ownerOrAdmin, (w) => `(id: "${w.owner.id}")`, { spendsAccounts: true }],
  ]),
  ...rowsOf('planets', [
    ['Mutation.createPlanet', adminAlone, () => `(name: "${randomUUID()}", type: GAS_GIANT, details: ${planetDetails}) { id }`],
    ['Mutation.updatePlanet', adminAlone, async (w) => `(id: ${await w.planet()}, input: { type: ICE_GIANT }) { id }`],
    ['Mutation.deletePlanet', adminAlone, async (w) => `(id: ${await w.planet()})`],
  ]),
  ...rowsOf('satellites', [
    ['Satellite.lifeExists', signedIn, undefined, { id: () => '1' }],
    ['Mutation.createSatellite', adminAlone, () => `(input: ${newSatellite()}) { id }`],
    ['Mutation.createSatellites', adminAlone, () => `(inputs: [${newSatellite()}]) { id }`],
    ['Mutation.updateSatellite', adminAlone, async (w) => `(id: ${await w.satellite()}, input: { lifeExists: YES }) { id }`],
    ['Mutation.deleteSatellite', adminAlone, async (w) => `(id: ${await w.satellite()})`],
  ]),
  ...rowsOf('articles', [
    ['Article.votes', signedIn, () => '{ count mine }', { id: (w) => w.article() }],
    ['Query.findArticles', signedIn, () => `(${byVotes}) { articles { id } }`, { note: 'by votes' }],
    ['Query.articles', signedIn, () => `(${byVotes}) { nodes { id } }`, { note: 'by votes' }],
    ['Mutation.createArticle', signedIn, () => '(input: { headline: "New", content: "New" }) { id }'],
    ['Mutation.updateArticle', ownerOrAdmin, async (w) => `(id: "${await w.article()}", input: { headline: "Edited" }) { id }`],
    ['Mutation.publishArticle', ownerOrAdmin, async (w) => `(id: "${await w.article()}") { id }`],
    ['Mutation.deleteArticle', ownerOrAdmin, async (w) => `(id: "${await w.article()}")`],
    ['Mutation.voteArticle', signedIn, async (w) => `(id: "${await w.article()}") { id }`],
    ['Mutation.unvoteArticle', signedIn, async (w) => `(id: "${await w.article()}") { id }`],
  ]),
  ...rowsOf('comments', [
    ['Mutation.createComment', signedIn, async (w) => `(input: { articleId: "${await w.article()}", content: "New" }) { id }`],
    ['Mutation.updateComment', ownerAlone, async (w) => `(id: "${await w.comment()}", content: "Edited") { id }`],
    ['Mutation.deleteComment', ownerOrAdmin, async (w) => `(id: "${await w.comment()}")`],
  ]),
];

export const unpublishedStates = {
  'a draft': 'draft: true',
  'a scheduled article': 'publishedAt: "2999-01-01T00:00:00Z"',
};

const unseen = { ...nobody, owner: 'allowed', admin: 'allowed' };
const notFound = { ...signedIn, other: 'NOT_FOUND' };

// prettier-ignore
const unpublished = Object.entries(unpublishedStates).flatMap(([note, state]) => [
  ...rowsOf('articles', [
    ['Article.content', unseen, undefined, { note, id: (w) => w.article(state) }],
    ['Mutation.updateArticle', notFound, async (w) => `(id: "${await w.article(state)}", input: { headline: "Edited" }) { id }`, { note }],
    ['Mutation.publishArticle', notFound, async (w) => `(id: "${await w.article(state)}") { id }`, { note }],
    ['Mutation.deleteArticle', notFound, async (w) => `(id: "${await w.article(state)}")`, { note }],
    ['Mutation.voteArticle', notFound, async (w) => `(id: "${await w.article(state)}") { id }`, { note }],
    ['Mutation.unvoteArticle', notFound, async (w) => `(id: "${await w.article(state)}") { id }`, { note }],
  ]),
  ...rowsOf('comments', [
    ['Mutation.createComment', { ...notFound, owner: 'NOT_FOUND', admin: 'NOT_FOUND' }, async (w) => `(input: { articleId: "${await w.article(state)}", content: "New" }) { id }`, { note }],
  ]),
]);

export const table = [...guarded, ...unpublished];
