import { isSeq, parseDocument, visit, type Document, type ScalarTag } from 'yaml';

/** The lines under a key, each on a line of its own, or an empty map. */
export function block(lines: readonly string[], indent: number): string {
  return lines.length === 0 ? ' {}' : lines.map((line) => `\n${' '.repeat(indent)}${line}`).join('');
}

/** Printed from its value, a mode of 0440 would become 440, and a long id would lose its last digits. */
function keepNumbersAsWritten(document: Document): void {
  const written = new Map<unknown, string>();
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== 'number' || node.source === undefined || node.tag) return;
      written.set((node.value = Symbol('number')), node.source);
      delete node.format;
    },
  });
  const tag: ScalarTag = {
    tag: '!written',
    default: true,
    identify: (value) => written.has(value),
    resolve: (text) => text,
    stringify: ({ value }) => written.get(value) ?? '',
  };
  document.schema.tags = [tag, ...document.schema.tags];
}

/** An edited document, indented as its text was. It cannot be read afterwards. */
export function printYaml(document: Document, original: string): string {
  keepNumbersAsWritten(document);
  const indent = /^ +(?=[^\s#])/m.exec(original)?.[0].length ?? 2;
  const padded = document.toString({ lineWidth: 0, indent });
  // The library pads both kinds of bracket or neither, and formatters write `{ a: 1 }` but `[a]`.
  const spaces = new Set<number>();
  visit(parseDocument(padded), (_, node) => {
    if (isSeq(node) && node.flow && node.range && padded[node.range[0] + 1] === ' ')
      spaces.add(node.range[0] + 1).add(node.range[1] - 2);
  });
  return padded.replaceAll(/ /g, (space, at: number) => (spaces.has(at) ? '' : space));
}
