import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { composeServices } from '@apollo/composition';
import { freePorts } from '@orrery/testing';
import { parse, printSchema } from 'graphql';
import { split } from './split.ts';

/** Splits a schema, serves its subgraphs from one process, and gives their supergraph. */
export async function startSplit(lab, name, schema, count) {
  const [folder, port, parts] = [join(lab.directory, name), await freePorts(), split(schema, count)];
  mkdirSync(folder);
  for (const [part, sdl] of Object.entries({ ...parts, whole: printSchema(schema) }))
    writeFileSync(join(folder, `${part}.graphql`), sdl);
  writeFileSync(join(folder, 'names.json'), JSON.stringify(Object.keys(parts)));
  const origin = `http://127.0.0.1:${port}`;
  const { stop } = await lab.start(name, [join(import.meta.dirname, 'subgraphs.ts'), folder, port], {
    url: origin,
  });

  // Every entity has its key everywhere, so each field can be reached. Proving that for GitHub takes over 4 GB.
  const { supergraphSdl, errors } = composeServices(
    Object.entries(parts).map(([part, sdl]) => ({
      name: part,
      url: `${origin}/${part}`,
      typeDefs: parse(sdl),
    })),
    { runSatisfiability: false },
  );
  if (errors) throw new AggregateError(errors);
  return { supergraph: supergraphSdl, folder, [Symbol.asyncDispose]: () => stop() };
}
