import { demoArticleId, demoUserIds } from '@orrery/demo';
import type { Transaction } from 'kysely';
import type { Tables } from './generated/tables.ts';
import type { NewArticle } from './inputs.ts';
import { insertArticle } from './store/articles.ts';
import { markAnnounced } from './store/publishing.ts';
import { setSubjects } from './store/subjects.ts';
import { setVote } from './store/votes.ts';

const articles: Omit<NewArticle, 'draft'>[] = [
  {
    headline: 'A day on Mercury outlasts its year',
    content:
      'Mercury turns three times for every two orbits. From one noon to the next takes 176 Earth days, twice its 88-day year.',
    tags: ['orbits'],
    planetIds: ['1'],
  },
  {
    headline: 'Venus is the hottest planet',
    content:
      'A thick carbon dioxide atmosphere keeps the surface of Venus near 465 °C, hotter than Mercury, which is closer to the Sun.',
    tags: ['atmospheres'],
    planetIds: ['2', '1'],
  },
  {
    headline: 'The Moon is drifting away',
    content:
      'Lasers aimed at reflectors left on the Moon show that tides push it about 3.8 centimetres farther from Earth each year.',
    tags: ['orbits', 'moons'],
    planetIds: ['3'],
    satelliteIds: ['1'],
  },
  {
    headline: 'Luna 2 got there first',
    content:
      'In September 1959 the Soviet probe Luna 2 struck the Moon, and became the first spacecraft to reach another world.',
    tags: ['missions', 'moons'],
    satelliteIds: ['1'],
  },
  {
    headline: 'Olympus Mons towers over Mars',
    content:
      'This shield volcano is some 600 kilometres wide and about 22 kilometres high, two and a half times the height of Everest.',
    tags: ['volcanoes'],
    planetIds: ['4'],
  },
  {
    headline: 'Phobos is falling',
    content:
      'Phobos circles Mars faster than the planet turns, so tides drag it inward. Deimos, farther out, slowly recedes.',
    tags: ['orbits', 'moons'],
    planetIds: ['4'],
    satelliteIds: ['2', '3'],
  },
  {
    headline: 'Io never rests',
    content:
      'Kneaded by the tides of Jupiter, Io has hundreds of active volcanoes, more than any other body in the Solar System.',
    tags: ['volcanoes', 'moons'],
    planetIds: ['5'],
    satelliteIds: ['4'],
  },
  {
    headline: 'An ocean under the ice of Europa',
    content:
      'Magnetic readings from the Galileo orbiter point to a salty ocean beneath the crust of Europa, and to others inside Ganymede and Callisto.',
    tags: ['oceans', 'moons', 'missions'],
    planetIds: ['5'],
    satelliteIds: ['5', '6', '7'],
  },
  {
    headline: 'The rings of Saturn are mostly ice',
    content:
      'The main rings are almost pure water ice. They span more than 270,000 kilometres, yet in places are about ten metres thick.',
    tags: ['rings'],
    planetIds: ['6'],
  },
  {
    headline: 'Huygens lands on Titan',
    content:
      'On 14 January 2005 the Huygens probe parachuted through the nitrogen haze of Titan. It is still the most distant landing.',
    tags: ['missions', 'moons', 'atmospheres'],
    planetIds: ['6'],
    satelliteIds: ['8'],
  },
  {
    headline: 'Uranus rolls on its side',
    content:
      'Its axis is tilted by 98 degrees, so each pole of Uranus has about 42 years of daylight and then 42 years of night.',
    tags: ['orbits'],
    planetIds: ['7'],
  },
  {
    headline: 'Triton goes the wrong way',
    content:
      'Triton orbits against the spin of Neptune, a sign that it was captured. Voyager 2 saw plumes rise from its surface in 1989.',
    tags: ['orbits', 'moons', 'missions'],
    planetIds: ['8'],
    satelliteIds: ['14'],
  },
];

export async function insertDemoData(transaction: Transaction<Tables>): Promise<void> {
  const { john, jane } = demoUserIds;
  for (const [index, text] of articles.entries()) {
    const input = {
      ...text,
      id: demoArticleId(index + 1),
      draft: false,
      publishedAt: new Date(Date.UTC(2025, index, 1, 9)).toISOString(),
    };
    await insertArticle(transaction, index % 2 === 0 ? john : jane, input);
    await setSubjects(transaction, input.id, input);
    for (const voter of [jane, john].slice(0, index % 3)) await setVote(transaction, input.id, voter, true);
  }
  await markAnnounced(transaction);
}
