// What the package exports as `orrery/testing`.
export { runCli, spawnCli } from './cli.ts';
export { codesOf, faultyFields, graphqlClient, type GraphqlClient, type GraphqlResponse } from './client.ts';
export { createDatabase } from './database.ts';
export { freePorts } from './free-ports.ts';
export { startGatewayOver, supergraphOf } from './gateway.ts';
export { startGraph, type RunningGraph } from './graph.ts';
export { holdLock } from './hold-lock.ts';
export { startHttpServer } from './http-server.ts';
export { captureLog } from './log-capture.ts';
export { federation, startPlainSubgraph } from './plain-subgraph.ts';
export { startProcess } from './process.ts';
export { runSql } from './run-sql.ts';
export { startSubgraph, testServiceSecret, type TestSubgraph } from './subgraph.ts';
export { connectSocket, transports } from './subscriber.ts';
export { tempDir } from './temp-dir.ts';
export { createTokenIssuer } from './tokens.ts';
