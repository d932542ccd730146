import { tempDir, writeFiles } from '@orrery/testing';

export async function folderWith(files) {
  const folder = await tempDir();
  writeFiles(folder, files);
  return folder;
}
