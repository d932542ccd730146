import { graphqlClient, startGraph } from '@orrery/testing';
import { expect, onTestFinished, test } from 'vitest';
import { runExamples } from './examples.ts';

test.each([[['README.md', 'docs/clients/api-guide.md']], [['docs/reference/demo-api.md']]])(
  'the examples of %s give their answers on the demo',
  async (pages) => {
    const graph = await startGraph();
    onTestFinished(() => graph.stop());
    for (const page of pages) expect(await runExamples(page, graphqlClient(graph.url))).toBeGreaterThan(0);
  },
);
