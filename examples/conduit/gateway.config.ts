import { defineConfig, defineErrors } from 'orrery/gateway';
import { z } from 'zod';
import { articleRoutes } from './routes/articles.ts';
import { userRoutes } from './routes/users.ts';

const failure = z.object({ errors: z.object({ body: z.array(z.string()) }) });
const errors = defineErrors({
  responses: { 401: null, 422: failure, default: failure },
  answer({ status, detail, fields }) {
    if (status === 401) return { status };
    const body = fields?.map(({ path, message }) => `${path.at(-1) ?? 'request'}: ${message}`) ?? [detail];
    return { status: [400, 409, 413, 415].includes(status) ? 422 : status, body: { errors: { body } } };
  },
});
const routes = [...userRoutes, ...articleRoutes];
export default defineConfig({ token: { schemes: ['Token'] }, rest: { routes, errors } });
