import { CompositionFailure } from '@orrery/supergraph';
import { operationsOf } from '@orrery/testing';
import fc from 'fast-check';
import { graphql } from 'graphql';
import { expect, test } from 'vitest';
import { startFederation } from '../in-process.ts';
import { allOf, askInParts, wholeOf } from '../parts.ts';
import { plainSchema } from './harbour.ts';
import { drawLayout } from './layout.ts';
import { split } from './split.ts';

// Others can be tried: ORACLE_SEED=100 ORACLE_SPLITS=500
const firstSeed = Number(process.env.ORACLE_SEED ?? 1);
const splits = Number(process.env.ORACLE_SPLITS ?? 12);

const dice = fc.infiniteStream(fc.noBias(fc.nat()));
const operations = operationsOf(plainSchema, { first: [0, 2], unit: [Symbol('METRE'), Symbol('FOOT')] });

/** A fixed one, since random operations seldom ask for all that can disagree. */
const crowded = {
  query: `{ ships { length(unit: FOOT) dues plate clearance ... on Ship { port { depth quay name } } }
    convoys { dues ... on Ship { plate } } crafts { rating ... on Craft { home { name } } }
    sightings { ... on Ship { size } ... on Raft { count: size } } }`,
};

const deferring = (query, rolls) =>
  query.replaceAll(/\.\.\.( on )?\w+/g, (fragment) =>
    rolls.next().value % 3 > 0 ? `${fragment} @defer` : fragment,
  );

async function startSplit(rolls) {
  for (;;) {
    try {
      return await startFederation(split(drawLayout(rolls)), {
        ORRERY_MAX_COST: '100000000',
        ORRERY_MAX_DEFERS: '100',
      });
    } catch (error) {
      if (!(error instanceof CompositionFailure)) throw error;
    }
  }
}

test.each(Array.from({ length: splits }, (_, index) => firstSeed + index))(
  'split %i answers as graphql-js does on the unsplit schema',
  async (seed) => {
    const [rolls] = fc.sample(dice, { seed, numRuns: 1 });
    await using federation = await startSplit(rolls);
    for (const { query, variables } of [crowded, ...fc.sample(operations, { seed, numRuns: 20 })]) {
      const truth = JSON.stringify(
        await graphql({ schema: plainSchema, source: query, variableValues: variables }),
      );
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
