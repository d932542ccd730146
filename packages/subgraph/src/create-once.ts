import { ApiError } from '@orrery/runtime';

interface Creation<Row> {
  /** Chosen by the client, if at all. */
  readonly id: string | undefined;
  readonly authorId: string;
  find(id: string): Promise<Row | undefined>;
  /** Gives undefined, and writes nothing, if the id is in use. */
  create(): Promise<Row | undefined>;
}

export function idTaken(): ApiError {
  return new ApiError('CONFLICT', { en: 'This id is taken.', fr: 'Cet identifiant est déjà pris.' });
}

/** A create that is safe to repeat: its author gets the first call's row, and anyone else learns nothing of it. */
export async function createOnce<Row extends { readonly authorId: string | null }>(
  creation: Creation<Row>,
): Promise<Row> {
  const { id, authorId } = creation;
  const earlier = async (): Promise<Row | undefined> => (id === undefined ? undefined : creation.find(id));
  // Looking first lets a repeat succeed even if what the row refers to has gone since, or its owner is down.
  const row = (await earlier()) ?? (await creation.create()) ?? (await earlier());
  if (row?.authorId !== authorId) throw idTaken();
  return row;
}
