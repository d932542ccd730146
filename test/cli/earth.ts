import { graphqlClient } from '@orrery/testing';

/** Needs the admin's token, three subgraphs and their databases. */
export function askAboutEarth(url: string, token: string) {
  return graphqlClient(url).data(
    '{ me { username } planet(id: 3) { name satellites { name lifeExists } } }',
    { token },
  );
}

export const answerAboutEarth = {
  me: { username: 'john_doe' },
  planet: { name: 'Earth', satellites: [{ name: 'Moon', lifeExists: 'OPEN_QUESTION' }] },
};
