/** PostgreSQL refuses NUL, and would replace a lone surrogate without a word. */
export function isStorable(value: string): boolean {
  return !value.includes('\0') && value.isWellFormed();
}
