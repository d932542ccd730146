import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Packs the checkout once for the whole run, since two builds at once would share `dist`. */
export default function setUp() {
  const folder = process.env.ORRERY_TEST_TEMP_DIR;
  const name = execFileSync('npm', ['pack', '--silent', '--pack-destination', folder], {
    cwd: join(import.meta.dirname, '../..'),
    encoding: 'utf8',
  });
  process.env.ORRERY_TEST_TARBALL = join(folder, name.trim());
}
