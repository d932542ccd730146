/** The settings that only commands read, and that no flag stands for. */
interface CommandSettings extends NodeJS.ProcessEnv {
  /** The project's folder. It is not read from `.env`. Default: the nearest one upwards. */
  readonly ORRERY_PROJECT?: string;
  /** Where PostgreSQL's files go when root's own folders are closed to it. Default: `/var/lib/orrery`. */
  readonly ORRERY_FALLBACK_DIR?: string;
  /** The server on which `generate` runs migrations, to read their tables. Default: an embedded one. */
  readonly ORRERY_SCRATCH_DATABASE_URL?: string;
}

export const commandSettings: CommandSettings = process.env;
