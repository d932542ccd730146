# One image for the gateway, every subgraph and the operators' commands. Build it from the repository's root.

FROM node:24-bookworm-slim AS build
RUN npm install --global pnpm@10.34.10
WORKDIR /orrery
COPY . .
# Saving a layer with node_modules in it takes longer than the install, and no later build could use it.
RUN pnpm install --frozen-lockfile --ignore-scripts \
    && node packages/cli/src/build/main.ts --standalone \
    && rm -rf node_modules

FROM node:24-bookworm-slim
ENV NODE_ENV=production \
    MALLOC_ARENA_MAX=2 \
    ORRERY_HOST=0.0.0.0 \
    ORRERY_PORT=4000 \
    ORRERY_ADMIN_PORT=4019 \
    ORRERY_LAST_GOOD_SUPERGRAPH=off
WORKDIR /orrery
COPY --from=build /orrery/dist /orrery/LICENSE ./
# For the gateway's last good supergraph. A new volume takes its owner from here.
RUN install -d -o 1000 /var/lib/orrery
# The user "node", by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 4000 4019
HEALTHCHECK --interval=5s --timeout=5s --start-period=60s \
    CMD ["node", "-e", "http.get('http://127.0.0.1:4000/readyz', (r) => process.exit(r.statusCode === 200 ? 0 : 1))"]
# packages/cli/bin/launcher/tuning.js gives the reasons for these flags and for MALLOC_ARENA_MAX.
ENTRYPOINT ["node", "--max-semi-space-size=16", "--min-semi-space-size=8", "--no-memory-reducer", \
    "/orrery/packages/cli/src/main.js"]
CMD ["gateway"]
