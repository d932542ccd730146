name: CI
on: [push, pull_request]

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with: { fetch-depth: 0 }
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm install
      - run: npx --no -- orrery generate --check
      - run: npm run typecheck
      - run: npx --no -- orrery test
      - name: No breaking change to the API
        if: github.event_name == 'pull_request'
        run: |
          if git show "origin/$GITHUB_BASE_REF:./infra/supergraph.graphql" > "$RUNNER_TEMP/base.graphql"; then
            npx --no -- orrery check --against "$RUNNER_TEMP/base.graphql"
          fi
