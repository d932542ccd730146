import { existsSync, realpathSync } from 'node:fs';
import { cp, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { readTextFile } from '@orrery/runtime/files';
import { findSchemaFile } from '@orrery/supergraph/config';
import { isScalar, parseDocument, visit } from 'yaml';
import { printYaml } from '../infra/yaml-text.ts';
import { ownConfigFile } from '../project/project.ts';
import { portablePath } from '../project/workspace.ts';
import { copyOf, isInside, type Layout } from './layout.ts';

/** The list may name files elsewhere in the workspace, as auth's schema is when Orrery is hoisted. They move with it. */
export async function copyOutsideSchemas(layout: Layout): Promise<void> {
  const config = ownConfigFile(layout);
  const exported = copyOf(layout, config);
  const text = readTextFile(config);
  const document = parseDocument(text, { merge: true });
  const files: string[] = [];
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== 'file' || !isScalar(value) || typeof value.value !== 'string')
        return;
      const file = findSchemaFile(dirname(config), value.value);
      if (isInside(layout.root, file) || !isInside(layout.installRoot, file) || !existsSync(file)) return;
      files.push(file);
      value.value = portablePath(dirname(exported), copyOf(layout, file));
    },
  });
  if (files.length === 0) return;
  for (const file of files)
    if (!existsSync(copyOf(layout, file))) await cp(realpathSync(file), copyOf(layout, file));
  // It may be a link to the original.
  await rm(exported);
  await writeFile(exported, printYaml(document, text));
}
