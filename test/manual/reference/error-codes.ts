import { code, docOf, nodesOf, table } from './source.ts';

function rows() {
  const { typeAnnotation } = nodesOf('packages/runtime/src/errors/api-error.ts').find(
    ({ id }) => id?.name === 'ErrorCode',
  );
  // The parser gives the comment above a member to the member before it, or to the union.
  const { types, leadingComments } = typeAnnotation;
  const comments = [leadingComments, ...types.map((member) => member.trailingComments)];
  return types.flatMap(({ literal }, index) =>
    literal ? [[code(literal.value), docOf({ leadingComments: comments[index] }).text]] : [],
  );
}

export const errorCodes = () => `# Error codes

Each error has its code in \`extensions\`, beside the other keys that are named here:

\`\`\`json
{ "message": "…", "path": ["createBook"], "extensions": { "code": "UNAUTHENTICATED", "requestId": "…" } }
\`\`\`

${table(['code', 'meaning'], rows())}

A service can add codes of its own, with \`ApiError\`. A mutation's error may have an [\`outcome\`](service-calls.md#retries-and-outcomes), and a
subscription's a [\`reason\`](subscriptions.md#how-a-stream-ends). REST routes map codes to [statuses](rest-and-mcp.md#errors).
`;
