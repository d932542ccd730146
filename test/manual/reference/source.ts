import { parse } from '@babel/parser';
import { read } from '../pages.ts';

function* within(node) {
  if (typeof node !== 'object' || node === null) return;
  if (node.type) yield node;
  for (const child of Object.values(node)) yield* within(child);
}

/** Every node of a file's syntax tree. */
export const nodesOf = (file) => [
  ...within(parse(read(file), { sourceType: 'module', plugins: ['typescript'] }).program),
];

/** What a node's doc comment says, and apart from that its last sentence if that is `Default: …`. */
export function docOf(node) {
  const comment = node.leadingComments?.findLast(({ type }) => type === 'CommentBlock')?.value ?? '';
  const whole = comment
    .replaceAll(/^\s*\*/gm, '')
    .replaceAll(/\s+/g, ' ')
    .trim();
  const [, text, fallback] = /^(.*?)(?: ?Default: (.*)\.)?$/.exec(whole);
  return { text: text.replace(/^@deprecated/, 'Deprecated.'), fallback };
}

export const code = (text) => `\`${text}\``;

/** It refuses a row whose last cell is empty, so that nothing goes undescribed. */
export function table(head, rows) {
  const blank = rows.filter((row) => !row.at(-1)).map(([name]) => name);
  if (blank.length > 0 || rows.length === 0)
    throw new Error(`The code does not describe: ${blank.join(', ')}`);
  const line = (cells) => `| ${cells.map((cell = '') => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}
