import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';

export type Path = readonly PropertyKey[];

export interface YamlFile {
  /** With its aliases and `<<` merges resolved. */
  readonly value: unknown;
  /** `FILE:LINE: the.path`, for the start of a message. */
  readonly at: (path: Path) => string;
}

export function readYaml(file: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(readTextFile(file), { lineCounter, prettyErrors: false, merge: true });
  const lineAt = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;

  function offsetOf(path: Path): number {
    if (path.length === 0) return 0;
    const parent: unknown = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((pair) => String(pair.key) === path.at(-1))?.key;
    return isScalar(key) && key.range ? key.range[0] : offsetOf(path.slice(0, -1));
  }

  const [syntaxError] = document.errors;
  if (syntaxError) throw new Failure(`${lineAt(syntaxError.pos[0])}: ${syntaxError.message}`);
  try {
    return {
      value: document.toJS(),
      at: (path) => `${lineAt(offsetOf(path))}: ${path.join('.') || 'the file'}`,
    };
  } catch (error) {
    throw new Failure(`${file}: ${reasonOf(error)}`);
  }
}
