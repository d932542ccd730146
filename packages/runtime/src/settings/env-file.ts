import { existsSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { readTextFile } from '../text/files.ts';

/** What is wrong with the text after `=`, which may go on over later lines if it is quoted. */
function valueFault(rest: string, quoted: string | undefined): string | undefined {
  const quote = /^["'`]/.exec(rest)?.[0];
  if (quote && quoted === undefined) return 'its quote is never closed';
  const after = quoted === undefined ? '' : rest.slice(quoted.length);
  if (/^\s*[^\s#]/.test(after)) return 'the text after its closing quote is dropped';
  if (!quote && /^[^#]*\S#|^#\S/.test(rest)) return 'its value is cut at the #; put the value in quotes';
  if (
    quote !== "'" &&
    /\$\{\w+[^}]*\}|\$\(.+\)|(?<!\w)\$[A-Z_][A-Z\d_]+\b/.test(quoted ?? rest.replace(/#.*/, ''))
  )
    return 'variables are not expanded; write the value out, or put it in single quotes if it is meant as it stands';
  return undefined;
}

const entry =
  /^[ \t]*(?:export[ \t]+)?(?<name>[\w.-]+)[ \t]*=[ \t]*(?<rest>(?<quoted>"[^"]*"|'[^']*'|`[^`]*`)?.*)$|^(?<other>.+)$/gm;

/** The lines that Node's parser reads otherwise than they were probably meant. It never quotes a value. */
function misreadLines(text: string): string[] {
  const seen = new Set<string>();
  return Array.from(text.matchAll(entry)).flatMap(
    ({ index, groups: { name, rest = '', quoted, other = '' } = {} }) => {
      const line = `line ${text.slice(0, index).split('\n').length}`;
      if (name === undefined) {
        if (/^\s*(#|$)/.test(other)) return [];
        const meant = /^\s*(?:set\s+|\$env:|-\s+)?([A-Z][A-Z\d]*_[A-Z\d_]+|[A-Z]+(?=\s*:))\b/.exec(
          other,
        )?.[1];
        return `${line} is ignored: write ${meant ?? 'NAME'}=value`;
      }
      const fault = seen.has(name)
        ? 'it was set above too, and this later value wins'
        : valueFault(rest, quoted);
      seen.add(name);
      return fault ? `${line} sets ${name}, but ${fault}` : [];
    },
  );
}

/** Adds the variables of a `.env` file, if there is one. Those already set win. Gives a warning for each doubtful line. */
export function loadEnvFile(path = '.env', env: NodeJS.ProcessEnv = process.env): string[] {
  if (!existsSync(path)) return [];
  const text = readTextFile(path);
  // After `NAME= ` Node's parser takes the next line for the value, and it knows `export` only before one space.
  const tidy = text.replaceAll(entry, (line, name?: string, rest?: string) =>
    name ? `${name}=${rest}` : line,
  );
  for (const [name, value] of Object.entries(parseEnv(tidy))) if (/^[\w.-]+$/.test(name)) env[name] ??= value;
  return misreadLines(text).map((fault) => `${path}, ${fault}.`);
}
