# One image for the gateway, every subgraph and the operators' commands. Build it from the project's root.

FROM node:24-bookworm-slim AS build
COPY . /source
WORKDIR /source
# Packages that are installed are used as they are, so the build needs no registry, tarball or git credentials.
# If one has native code and this is not its platform, list node_modules in .dockerignore.
RUN node -e "require('orrery/package.json')" 2>/dev/null || (cd /source && npm install)
RUN node "$(node -p "path.dirname(require.resolve('orrery/package.json'))")/dist/packages/cli/src/main.js" export /app

FROM node:24-bookworm-slim
ENV NODE_ENV=production \
    MALLOC_ARENA_MAX=2 \
    ORRERY_HOST=0.0.0.0 \
    ORRERY_PORT=4000 \
    ORRERY_ADMIN_PORT=4019 \
    ORRERY_LAST_GOOD_SUPERGRAPH=off
WORKDIR /app
COPY --from=build /app ./
# For the gateway's last good supergraph. A new volume takes its owner from here.
RUN install -d -o 1000 /var/lib/orrery
# The user "node", by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 4000 4019
HEALTHCHECK --interval=5s --timeout=5s --start-period=60s \
    CMD ["node", "-e", "http.get('http://127.0.0.1:4000/readyz', (r) => process.exit(r.statusCode === 200 ? 0 : 1))"]
# These flags and MALLOC_ARENA_MAX keep a process at about 200 MB.
ENTRYPOINT ["node", "--max-semi-space-size=16", "--min-semi-space-size=8", "--no-memory-reducer", \
    "node_modules/orrery/dist/packages/cli/src/main.js"]
CMD ["gateway"]
