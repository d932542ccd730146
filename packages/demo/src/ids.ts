/** The ids by which the services' demo data refer to one another. */
export const demoUserIds = {
  john: '00000000-0000-4000-8000-000000000001',
  jane: '00000000-0000-4000-8000-000000000002',
};

export function demoArticleId(number: number): string {
  return `a0000000-0000-4000-8000-${String(number).padStart(12, '0')}`;
}
