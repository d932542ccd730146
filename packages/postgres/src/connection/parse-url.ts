import { Failure } from '@orrery/runtime';

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A password with a bare percent sign, which pg has always taken as it stands.
    return text;
  }
}

const syntax =
  /^postgres(?:ql)?:\/\/(?:(?<user>[^/?]*)@)?(?<hosts>[^/?]*)(?:\/(?<path>[^?]*))?(?:\?(?<query>.*))?$/is;

/**
 * The parameters that libpq reads from a URL, under its names for them. `URL` cannot do this: it
 * refuses several hosts, and a user with no host.
 */
export function parseUrl(url: string): Map<string, string> {
  const parts = syntax.exec(url)?.groups;
  if (!parts) throw new Failure('it must start with postgres:// or postgresql://');
  const [user = '', ...password] = (parts.user ?? '').split(':');
  const addresses = (parts.hosts ?? '').split(',').map((address) => {
    const [, inBrackets, plain, port = ''] = /^(?:\[([^\]]+)\]|([^:]*))(?::(\d*))?$/.exec(address) ?? [];
    const host = inBrackets ?? plain;
    // The text may be part of a password, so the message does not quote it.
    if (host === undefined)
      throw new Failure('its host or port is malformed; write a / or ? in a password as %2F or %3F');
    return { host: decode(host), port };
  });

  const parameters = new Map([
    ['user', decode(user)],
    ['password', decode(password.join(':'))],
    ['host', addresses.map(({ host }) => host).join(',')],
    ['port', addresses.map(({ port }) => port).join(',')],
    ['dbname', decode(parts.path ?? '')],
  ]);
  for (const pair of parts.query?.split('&').filter(Boolean) ?? []) {
    const [name = '', ...value] = pair.split('=');
    const text = value.join('=');
    // `URLSearchParams` writes a space as a plus, which pg has always read. Around a switch it can mean nothing else.
    parameters.set(
      decode(name),
      decode(name === 'options' ? text.replaceAll(/(?<=(?:^|\+)-c)\+|\+(?=-[c-])/g, ' ') : text),
    );
  }
  return new Map([...parameters].filter(([, value]) => value !== ''));
}
