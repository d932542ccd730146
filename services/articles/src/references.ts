import { accountGone, parseIntegerId, parseUuid, type Reference } from '@orrery/subgraph';
import { planetNotFound, satelliteNotFound } from './errors.ts';
import { planetsByKey, satellitesByKey, usersByKey } from './generated/calls.ts';
import { purgeUnpublished } from './rules/deleting.ts';
import { removeAuthor } from './store/deleted-authors.ts';
import { dropSubject } from './store/subjects.ts';
import { deleteVotesOfUser } from './store/votes.ts';
import type { Tables } from './tables.ts';

export const users: Reference<Tables> = {
  entity: 'User',
  lookUp: usersByKey,
  parseId: parseUuid,
  missing: accountGone,
  storedIn: ['articles.author_id', 'votes.user_id'],
  forget: async (transaction, id, cleanUp) =>
    (await purgeUnpublished(transaction, id, cleanUp)) ||
    (await deleteVotesOfUser(transaction, id, cleanUp.limit)) ||
    removeAuthor(transaction, id, cleanUp.limit),
};

export const planets: Reference<Tables> = {
  entity: 'Planet',
  lookUp: planetsByKey,
  parseId: parseIntegerId,
  missing: planetNotFound,
  storedIn: ['subjects.planet_id'],
  forget: (transaction, id, { limit }) => dropSubject(transaction, 'planet_id', Number(id), limit),
};

export const satellites: Reference<Tables> = {
  entity: 'Satellite',
  lookUp: satellitesByKey,
  parseId: parseIntegerId,
  missing: satelliteNotFound,
  storedIn: ['subjects.satellite_id'],
  forget: (transaction, id, { limit }) => dropSubject(transaction, 'satellite_id', Number(id), limit),
};
