import { z } from 'zod';

const note = z.object({ id: z.int(), title: z.string() }).meta({ id: 'Note' });
const flat = ({ id, text }) => ({ id: Number(id), title: text.headline, secret: 'not described' });

export default {
  subgraphs: { notes: { cacheControl: true } },
  token: { schemes: ['Token'], header: 'X-Api-Token', cookie: 'session' },
  rest: {
    errors: {
      responses: {
        401: null,
        422: z.object({ errors: z.array(z.string()) }),
        default: z.object({ error: z.string() }),
      },
      answer({ status, code, fields, outcome }) {
        if (code === 'TEAPOT') throw new Error('not foreseen');
        if (fields) return { status: 422, body: { errors: fields.map(({ path }) => path.join('.')) } };
        return { status, body: { error: [code, outcome].filter(Boolean).join(' ') } };
      },
    },
    routes: [
      { operation: 'Note', response: z.object({ note }), answer: (data) => ({ note: flat(data.note) }) },
      {
        operation: 'Notes',
        query: z.object({ per_page: z.int().min(1).default(20), tag: z.array(z.string()).optional() }),
        request: ({ query }) => ({ first: query.per_page, tags: query.tag }),
      },
      {
        operation: 'Picture',
        produces: ['image/png'],
        answer: ({ note: { id } }) =>
          new Blob([Uint8Array.of(137, 0, 255)], { type: id === '1' ? 'image/png' : 'text/html' }),
      },
      {
        operation: 'Add',
        body: z.object({ note: z.object({ title: z.string() }) }),
        request: ({ body }) => ({ input: { text: { headline: body.note.title } } }),
        response: z.object({ note }),
        answer({ add }, { headers, token }) {
          headers.append('set-cookie', `last=${token}`);
          return { note: flat(add) };
        },
      },
      { operation: 'Star' },
      { operation: 'StarAndCount' },
    ],
  },
};
