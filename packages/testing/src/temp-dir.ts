import { chmod, mkdtemp, realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A new empty folder, which is removed when the test run ends. */
export async function tempDir(): Promise<string> {
  const path = await mkdtemp(join(process.env.ORRERY_TEST_TEMP_DIR ?? tmpdir(), 'orrery-'));
  // Under root, PostgreSQL runs as another user, who has to get in.
  await chmod(path, 0o755);
  return realpath(path);
}
