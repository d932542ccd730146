/** The GraphQL multipart request for an operation that has a `File` or a `Blob` in its variables. */
export function formOf(operation: { query: string; variables: unknown }): FormData | undefined {
  const files = new Map<Blob, string[]>();
  const paths = new Map<unknown, string>();
  const operations = JSON.stringify(operation, function (this: unknown, key, value: unknown) {
    const path = paths.get(this) ? `${paths.get(this)}.${key}` : key;
    if (typeof value === 'object') paths.set(value, path);
    if (!(value instanceof Blob)) return value;
    files.set(value, [...(files.get(value) ?? []), path]);
    return null;
  });
  if (files.size === 0) return undefined;
  const form = new FormData();
  form.append('operations', operations);
  form.append('map', JSON.stringify(Object.fromEntries([...files.values()].entries())));
  for (const [index, file] of [...files.keys()].entries()) form.append(String(index), file);
  return form;
}
