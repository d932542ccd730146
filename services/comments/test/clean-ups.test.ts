import { randomUUID } from 'node:crypto';
import { codesOf, startSubgraph } from '@orrery/testing';
import { afterAll, expect, test } from 'vitest';
import { service } from '../src/service.ts';

const comments = await startSubgraph(service, { env: { ORRERY_DEMO_DATA: 'off' } });
afterAll(comments.stop);

test('comments that went with their article keep their ids, however many there were', async () => {
  const [user, id, articleId] = [await comments.user(), randomUUID(), randomUUID()];
  const create = (on) =>
    comments.request(
      `mutation { createComment(input: { id: "${id}", articleId: "${on}", content: "x" }) { id } }`,
      user,
    );
  expect(codesOf(await create(articleId))).toEqual([]);
  await comments.sql(
    `insert into comments (article_id, content) select '${articleId}', 'x' from generate_series(1, 999)`,
  );
  comments.neighbours.delete('Article', articleId);
  await expect.poll(() => comments.data('{ totals { comments } }')).toEqual({ totals: { comments: 0 } });
  expect(codesOf(await create(randomUUID()))).toEqual(['CONFLICT at createComment']);
  expect(await comments.sql('select from retired_ids')).toHaveLength(1000);
});
