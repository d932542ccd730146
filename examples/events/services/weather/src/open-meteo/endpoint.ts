/** A GET with these parameters, which gives the answer's JSON. */
export type Endpoint = (parameters: Record<string, string>, signal: AbortSignal) => Promise<unknown>;

const [minuteMs, hourMs, dayMs] = [60_000, 3_600_000, 86_400_000];

/** Open-Meteo names the limit that ran out. A proxy in front of it may say how long to wait. */
function pauseMs(retryAfter: string | null, body: string): number {
  const stated = /^\d+$/.test(retryAfter ?? '')
    ? Number(retryAfter) * 1000
    : Date.parse(retryAfter ?? '') - Date.now();
  if (stated > 0) return Math.min(stated, dayMs);
  return /Hourly|Daily/.test(body) ? hourMs : minuteMs;
}

/** Makes the endpoints of one client. After a 429 from any, none sends anything until the pause is over. */
export function endpoints(): (address: string) => Endpoint {
  let pausedUntil = 0;
  return (address) => async (parameters, signal) => {
    if (performance.now() < pausedUntil) throw new Error('Open-Meteo has asked for a pause');
    // The address may have parameters of its own, such as an `apikey`.
    const url = new URL(address);
    for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
    const response = await fetch(url, { signal, redirect: 'error' });
    const body = await response.text();
    if (response.status === 429)
      pausedUntil = performance.now() + pauseMs(response.headers.get('retry-after'), body);
    if (!response.ok) throw new Error(`${url.pathname} answered with status ${response.status}`);
    return JSON.parse(body);
  };
}
