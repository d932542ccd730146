import { demoArticleId, demoUserIds } from '@orrery/demo';
import type { Transaction } from 'kysely';
import type { Tables } from './generated/tables.ts';

const comments: [article: number, author: keyof typeof demoUserIds, content: string][] = [
  [1, 'jane', 'So you could have two birthdays in one day.'],
  [3, 'jane', 'That is about as fast as fingernails grow.'],
  [3, 'john', 'And the same tides are slowly making our days longer.'],
  [8, 'john', 'How thick is the ice?'],
  [8, 'jane', 'Nobody has measured it directly. Most estimates are a few tens of kilometres.'],
  [10, 'john', 'It kept transmitting from the surface for more than an hour.'],
  [11, 'jane', 'Its large moons share the tilt, since they orbit over its equator.'],
  [12, 'john', 'No spacecraft has been back since.'],
];

export async function insertDemoData(transaction: Transaction<Tables>): Promise<void> {
  for (const [article, author, content] of comments) {
    const values = { article_id: demoArticleId(article), author_id: demoUserIds[author], content };
    await transaction.insertInto('comments').values(values).execute();
  }
}
