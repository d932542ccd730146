import { CompositionFailure } from '@orrery/supergraph';
import { operationsOf } from '@orrery/testing';
import fc from 'fast-check';
import { graphql } from 'graphql';
import { describe, expect, test } from 'vitest';
import { startFederation } from '../in-process.ts';
import { allOf, askInParts, wholeOf } from '../parts.ts';
import { plainSchema } from './harbour.ts';
import { drawLayout } from './layout.ts';
import { split } from './split.ts';
import { drawWorkshop, workshop } from './workshop.ts';

// Others can be tried: ORACLE_SEED=100 ORACLE_SPLITS=500
const firstSeed = Number(process.env.ORACLE_SEED ?? 1);
const splits = Number(process.env.ORACLE_SPLITS ?? 12);

const dice = fc.infiniteStream(fc.noBias(fc.nat()));
const tools = workshop(14);

/** Each has fixed operations too, since random ones seldom ask for all that can disagree. */
const worlds = {
  'keys, @requires and @override': {
    schema: plainSchema,
    draw: (rolls) => split(drawLayout(rolls)),
    crowded: [
      `{ ships { length(unit: FOOT) dues plate clearance ... on Ship { port { depth quay name } } }
        convoys { dues ... on Ship { plate } } crafts { rating ... on Craft { home { name } } }
        sightings { ... on Ship { size } ... on Raft { count: size } } }`,
      `query ($yes: Boolean! = true, $no: Boolean! = false) { ships { name length @include(if: $no) dues @skip(if: $no)
        plate @include(if: $no) ... on Ship @include(if: $yes) { clearance port @skip(if: $yes) { quay } } } }`,
    ],
  },
  'large interfaces': {
    schema: tools.plainSchema,
    draw: (rolls) => tools.split(drawWorkshop(rolls)),
    crowded: [
      '{ best { ... on Node { id } } tools { ... on Node { ... on Sharp { edge } } ... on Find { __typename } } }',
      '{ tools { price rating { votes { total recent } } partner { maker { name } partner { name rating { stars } } } } }',
      `{ finds { ... on Tool { price rating { votes { recent } } } ... on Node { id } }
        nodes { ... on Sharp { rating { stars } ... on Tool { partner { price } } } } sharps { ... on Tool { name price } } }`,
    ],
  },
};

const deferring = (query, rolls) =>
  query.replaceAll(/\.\.\.( on )?\w+/g, (fragment) =>
    rolls.next().value % 3 > 0 ? `${fragment} @defer` : fragment,
  );

async function startSplit(draw, rolls) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await startFederation(draw(rolls), { ORRERY_MAX_COST: 'off' });
    } catch (error) {
      if (!(error instanceof CompositionFailure) || attempt === 50) throw error;
    }
  }
}

describe.each(Object.entries(worlds))('with %s', (_, { schema, draw, crowded }) => {
  const operations = operationsOf(schema, { first: [0, 2], unit: [Symbol('METRE'), Symbol('FOOT')] });

  test.each(Array.from({ length: splits }, (_, index) => firstSeed + index))(
    'split %i answers as graphql-js does on the unsplit schema',
    async (seed) => {
      const [rolls] = fc.sample(dice, { seed, numRuns: 1 });
      await using federation = await startSplit(draw, rolls);
      const fixed = crowded.map((query) => ({ query, variables: undefined }));
      for (const { query, variables } of [...fixed, ...fc.sample(operations, { seed, numRuns: 20 })]) {
        const truth = JSON.stringify(await graphql({ schema, source: query, variableValues: variables }));
        for (const gateway of federation.gateways) {
          const { data, errors } = await gateway.request(query, { variables });
          expect({ query, answer: JSON.stringify({ errors, data }) }).toEqual({ query, answer: truth });
        }
        const deferred = deferring(query, rolls);
        const payloads = await allOf(askInParts(federation.gateway.url, { query: deferred, variables }));
        expect({ deferred, ...wholeOf(payloads) }).toEqual({ deferred, ...JSON.parse(truth) });
      }
    },
  );
});
