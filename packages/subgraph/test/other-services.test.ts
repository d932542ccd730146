import { EventEmitter, on } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codesOf, federation, startGatewayOver, startSubgraph, tempDir, transports } from '@orrery/testing';
import { afterAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { ApiError, defineService, fault, parseInput, text } from '../src/index.ts';

const sdl = `${federation('@key')}
  type Query { open: Int, soldOut: Int, plain: Int, seat(row: Int, name: String): Int, sneak: Int }
  type Subscription { rang: Int }`;

async function folderWith(schema) {
  const directory = await tempDir();
  await writeFile(join(directory, 'schema.graphql'), schema);
  return pathToFileURL(`${directory}/`);
}

const bell = new EventEmitter();
const seatInput = z.object({
  row: z.number().refine((row) => row > 0, fault({ de: 'Zu klein.', es: 'Muy bajo.' })),
  name: text(5),
});
const service = defineService({
  name: 'box-office',
  directory: await folderWith(sdl),
  database: false,
  resolvers: {
    Query: {
      open: () => 1,
      soldOut: () =>
        new ApiError('SOLD_OUT', { de: 'Ausverkauft.', 'pt-BR': 'Esgotado.' }, { details: { left: 0 } }),
      plain: () => new ApiError('CLOSED', 'Stängt.'),
      seat: (_, args) => parseInput(seatInput, args).row,
      sneak: (_, __, { db }) => db.selectFrom('anything').selectAll().execute(),
    },
    Subscription: { rang: { subscribe: () => on(bell, 'ring'), resolve: ([times]) => times } },
  },
});
const office = await startSubgraph(service, { env: { AUTH_URL: '' } });
const gateway = await startGatewayOver({ office: { url: office.url, sdl } });
afterAll(() => Promise.all([gateway.stop(), office.stop()]));

describe('a service with no database and no accounts', () => {
  test('is ready, answers, and has no feed', async () => {
    const statuses = ['/readyz', '/events'].map(
      async (path) => (await fetch(new URL(path, office.url))).status,
    );
    expect(await Promise.all(statuses)).toEqual([200, 404]);
    expect(await gateway.data('{ open }', await office.user())).toEqual({ open: 1 });
  });

  test('logs why a statement fails', async () => {
    expect(codesOf(await office.request('{ sneak }'))).toEqual(['INTERNAL_SERVER_ERROR at sneak']);
    expect(JSON.stringify(office.log)).toContain('so it cannot run a statement');
  });

  test('can have a subscription with a source of its own, which ends with its subscriber', async () => {
    {
      using subscriber = transports.WebSocket(gateway.url, 'subscription { rang }');
      await expect.poll(() => bell.emit('ring', 3)).toBe(true);
      await expect.poll(() => subscriber.events.map(({ data }) => data)).toEqual([{ rang: 3 }]);
    }
    await expect.poll(() => bell.listenerCount('ring')).toBe(0);
  });

  test('does not start with a guard that nobody could pass', async () => {
    const guarded = `directive @admin on FIELD_DEFINITION ${sdl.replace('open: Int', 'open: Int @admin')}`;
    await expect(
      startSubgraph({ ...service, directory: await folderWith(guarded) }, { env: { AUTH_URL: '' } }),
    ).rejects.toThrow('Query.open is guarded, so AUTH_URL');
  });

  test('has to say so', async () => {
    await expect(startSubgraph({ ...service, database: undefined })).rejects.toThrow(
      'says "database: false"',
    );
  });
});

describe("a service's own errors", () => {
  const ask = (query, language) => gateway.error(query, { headers: { 'accept-language': language } });

  test.each([
    ['de-CH', 'Ausverkauft.'],
    ['fr, pt;q=0.5', 'Esgotado.'],
    ['PT-br', 'Esgotado.'],
    ['ja', 'Ausverkauft.'],
    ['constructor', 'Ausverkauft.'],
  ])('keep their code, and for %s say %s', async (language, message) => {
    expect(await ask('{ soldOut }', language)).toMatchObject({
      message,
      extensions: { code: 'SOLD_OUT', left: 0 },
    });
  });

  test('may have one text for everybody', async () => {
    expect(await ask('{ plain }', 'fr')).toMatchObject({
      message: 'Stängt.',
      extensions: { code: 'CLOSED' },
    });
  });

  test("stand beside the kit's, each in its best language", async () => {
    const { extensions } = await ask('{ seat(row: 0, name: " ") }', 'es, fr;q=0.5');
    expect(extensions.fields.map(({ message }) => message)).toEqual(['Muy bajo.', 'Ne doit pas être vide.']);
  });
});
