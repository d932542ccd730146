import { date, listOf, trimmedText } from '@orrery/subgraph';
import { z } from 'zod';

const editable = z.object({
  name: trimmedText(100),
  lifeExists: z
    .enum(['YES', 'OPEN_QUESTION', 'NO_DATA'])
    .nullable()
    .transform((value) => value ?? 'NO_DATA'),
  firstSpacecraftLandingDate: date.nullish(),
});

const newSatellite = editable.extend({ planetId: z.string() });
export type NewSatellite = z.output<typeof newSatellite>;

export const newSatelliteInput = z.object({ input: newSatellite });
export const newSatellitesInput = z.object({ inputs: listOf(newSatellite, 500) });

export const satellitePatchInput = z.object({ input: editable.partial() });
