import { existsSync, globSync, statSync } from 'node:fs';
import { Failure, reasonOf } from '@orrery/runtime/failure';
import { readTextFile } from '@orrery/runtime/files';
import { GraphQLError, parse, type DefinitionNode } from 'graphql';
import { readDocumentManifest } from '../manifest.ts';
import type { Embedded } from './embedded-graphql.ts';

/** A piece of GraphQL in a client's file. */
export interface ClientDocument {
  readonly file: string;
  /** The line that it starts on. */
  readonly line: number;
  readonly definitions: readonly DefinitionNode[];
}

function filesOf(pattern: string): string[] {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const exclude = pattern.includes('node_modules') ? [] : ['**/node_modules'];
  const files = isFile(pattern) ? [pattern] : globSync(pattern, { exclude }).filter(isFile);
  if (files.length === 0) throw new Failure(`No file matches ${pattern}.`);
  return files;
}

function manifestTexts(file: string): Embedded[] {
  const lines = readTextFile(file).split('\n');
  let at = 0;
  return readDocumentManifest(file).map(([id, text]) => {
    const found = lines.findIndex((line, index) => index >= at && line.includes(id));
    at = found < 0 ? at : found;
    return { text, line: at + 1, isPartial: false };
  });
}

async function textsOf(file: string): Promise<Embedded[]> {
  if (/\.json$/i.test(file)) return manifestTexts(file);
  const text = readTextFile(file);
  if (!/\.[cm]?[jt]sx?$/i.test(file)) return [{ text, line: 1, isPartial: false }];
  if (!/gql|graphql|Document/i.test(text)) return [];
  const { embeddedGraphql } = await import('./embedded-graphql.ts');
  try {
    return embeddedGraphql(text, file);
  } catch (error) {
    throw new Failure(`${file}: ${reasonOf(error)}`);
  }
}

/** The documents in GraphQL files, in TypeScript or JavaScript, and in manifests, with a note for each that cannot be read. */
export async function readOperations(
  patterns: readonly string[],
): Promise<{ documents: ClientDocument[]; skipped: string[] }> {
  const documents: ClientDocument[] = [];
  const skipped: string[] = [];
  for (const file of [...new Set(patterns.flatMap(filesOf))].toSorted()) {
    for (const { text, line, isPartial, hasHole } of await textsOf(file)) {
      try {
        documents.push({ file, line, definitions: parse(text).definitions });
        if (hasHole)
          skipped.push(`${file}:${line} is put together at run time, and only its fixed parts were checked.`);
      } catch (error) {
        if (!(error instanceof GraphQLError)) throw error;
        const place = `${file}:${line - 1 + (error.locations?.[0]?.line ?? 1)}`;
        if (!isPartial) throw new Failure(`${place}: ${error.message}`);
        skipped.push(`${place} is put together at run time, and was not checked.`);
      }
    }
  }
  if (patterns.length > 0 && documents.length === 0)
    skipped.push('The files in --operations have no GraphQL.');
  return { documents, skipped };
}
