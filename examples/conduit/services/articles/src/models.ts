export type { ArticlePageModel } from './reads.ts';
