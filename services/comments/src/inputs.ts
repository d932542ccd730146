import { newUuid, optional, text } from '@orrery/subgraph';
import { z } from 'zod';

const content = text(10_000);

export const newCommentInput = z.object({
  input: z.object({ id: optional(newUuid), articleId: z.string(), content }),
});
export type NewComment = z.output<typeof newCommentInput>['input'];

export const commentEditInput = z.object({ content });
