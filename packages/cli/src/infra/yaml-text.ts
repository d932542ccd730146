import { isSeq, parseDocument, visit, type Document } from 'yaml';

/** The lines under a key, each on a line of its own, or an empty map. */
export function block(lines: readonly string[], indent: number): string {
  return lines.length === 0 ? ' {}' : lines.map((line) => `\n${' '.repeat(indent)}${line}`).join('');
}

/** An edited document, indented as its text was. */
export function printYaml(document: Document, original: string): string {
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
