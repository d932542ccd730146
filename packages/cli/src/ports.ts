export const HOST = '127.0.0.1';
export const DEFAULT_PORT = 4000;
export const DEFAULT_REGISTRY_PORT = 4020;
export const HIGHEST_PORT = 65_535;

/** A graph has the 20 ports from the gateway's on. These are counted from that one. */
export const LAST_SUBGRAPH_OFFSET = 17;
export const POSTGRES_OFFSET = 18;
export const GATEWAY_ADMIN_OFFSET = 19;

export function originOf(port: number): string {
  return `http://${HOST}:${port}`;
}
