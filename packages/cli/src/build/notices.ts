import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';
import { z } from 'zod';

const Manifest = z.object({
  name: z.string(),
  version: z.string(),
  license: z.string().catch('see its text'),
});

interface Notice {
  title: string;
  license: string;
  text: string;
}

/** The licence of every package that has code in the bundle. */
export async function thirdPartyNotices(root: string, builds: Metafile[]): Promise<string> {
  const inputs = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const found = await Promise.all([...folders].map((folder) => readNotice(join(root, folder))));
  const notices = [...new Map(found.map((notice) => [notice.title, notice])).values()].toSorted((a, b) =>
    a.title.localeCompare(b.title, 'en'),
  );

  const elastic = notices.filter(({ license }) => license === 'Elastic-2.0');
  const introduction = [
    'This bundle holds code from the packages below, each under its own licence.',
    '',
    'These are under the Elastic License 2.0, which is not an open-source licence:',
    ...elastic.map(({ title }) => `  ${title}`),
  ].join('\n');
  const sections = notices.map(({ title, license, text }) => `${title} (${license})\n\n${text}`);
  return `${[introduction, ...sections].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

async function readNotice(folder: string): Promise<Notice> {
  const { name, version, license } = Manifest.parse(
    JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')),
  );
  const files = (await readdir(folder, { withFileTypes: true })).filter(
    (entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name),
  );
  const texts = await Promise.all(files.map((file) => readFile(join(folder, file.name), 'utf8')));
  const text = texts.join('\n\n').trim() || 'The package names this licence and ships no text of it.';
  return { title: `${name} ${version}`, license, text };
}
