import { expect, test } from 'vitest';
import { reportAsMarkdown } from '../src/reports/markdown.ts';

test("a client's name and a description stay text in Markdown", () => {
  const usedBy = [
    { client: 'a|`<img>', clientVersion: '1', operation: 'List', count: 2, lastSeen: '2026-01-02T03:04:05Z' },
  ];
  const breaking = [
    { coordinate: 'Book.title', message: '[x](http://a)\n| <b> @team', verdict: 'used', usedBy },
  ];
  const report = {
    ok: false,
    compositionErrors: [],
    breaking,
    dangerous: [],
    safe: [],
    brokenOperations: [],
    notes: [],
  };
  expect(reportAsMarkdown(report, 'main').split('\n').slice(-3)).toEqual([
    '| coordinate | change | use |',
    '| --- | --- | --- |',
    "| `Book.title` | \\[x\\](http:\u2060//a) \\| \\<b\\> @\u2060team | in use<br>`a\\|'<img> 1` in `List`: 2 times, last at 2026-01-02 03:04 UTC |",
  ]);
});
