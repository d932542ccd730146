/** @deprecated Keep the ids of your sample data with that data. */
export const demoUserIds = {
  john: '00000000-0000-4000-8000-000000000001',
  jane: '00000000-0000-4000-8000-000000000002',
};

/** @deprecated Keep the ids of your sample data with that data. */
export function demoArticleId(number: number): string {
  return `a0000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
}
