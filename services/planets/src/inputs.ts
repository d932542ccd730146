import { atLeast, between, fault, optional, sliceInput, trimmedText } from '@orrery/subgraph';
import { z } from 'zod';
import { exactMass } from './exact-mass.ts';

const name = trimmedText(100);
const type = z.enum(['TERRESTRIAL_PLANET', 'GAS_GIANT', 'ICE_GIANT', 'DWARF_PLANET']);
const positive = z
  .number()
  .refine((value) => value > 0, fault({ en: 'Must be above 0.', fr: 'Doit être supérieur à 0.' }));

const details = z
  .object({
    meanRadius: positive,
    mass: z.object({ number: positive, tenPower: between(-100, 100) }).transform(exactMass),
    population: atLeast(0).nullish(),
  })
  .transform(({ meanRadius, ...rest }) => ({ mean_radius: meanRadius, ...rest }));

export const newPlanetInput = z.object({ name, type, details });
export type NewPlanet = z.output<typeof newPlanetInput>;

export const planetPatchInput = z.object({ input: newPlanetInput.partial() });

export const planetListInput = sliceInput.extend({
  filter: optional(
    z.object({
      types: optional(z.array(type)),
      meanRadius: optional(z.object({ min: optional(z.number()), max: optional(z.number()) })),
      inhabited: optional(z.boolean()),
    }),
  ),
  orderBy: optional(
    z.object({ field: z.enum(['ID', 'NAME', 'MEAN_RADIUS', 'MASS']), direction: z.enum(['ASC', 'DESC']) }),
  ),
});
