export const acceptParts = 'multipart/mixed;deferSpec=20220824, application/json';

/** The payloads of a response as they arrive. One that is plain JSON has one. */
export async function* payloadsOf(response) {
  if (!response.headers.get('content-type').startsWith('multipart/mixed')) {
    yield await response.json();
    return;
  }
  let text = '';
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    const parts = (text + chunk).split('\r\n---');
    text = parts.pop();
    for (const part of parts.filter(Boolean)) yield JSON.parse(part.slice(part.indexOf('\r\n\r\n')));
  }
}

export async function askInParts(url, body, { headers, signal } = {}) {
  return payloadsOf(
    await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', accept: acceptParts, ...headers },
      body: JSON.stringify(body),
      signal,
    }),
  );
}

export async function allOf(payloads) {
  const all = [];
  for await (const payload of await payloads) all.push(payload);
  return all;
}

function mergeInto(target, source) {
  for (const [key, value] of Object.entries(source)) {
    if (Object.hasOwn(target, key) && value instanceof Object) mergeInto(target[key], value);
    else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  }
}

/** What a client has once all payloads are there. */
export function wholeOf([first, ...later]) {
  const increments = later.flatMap(({ incremental }) => incremental);
  for (const { path, data } of increments)
    mergeInto(
      path.reduce((value, step) => value[step], first.data),
      data ?? {},
    );
  const errors = [first, ...increments].flatMap((part) => part.errors ?? []);
  return { data: first.data, ...(errors.length > 0 && { errors }) };
}
