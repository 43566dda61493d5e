import { UserError } from '../errors';

interface Protocol {
  /** Null when there is no usual one. */
  port: number | null;
  /** Null when it has no serial link. */
  baudRate: number | null;
  takesStartupCommands: boolean;
}

export const PROTOCOLS = {
  nra: { port: 55555, baudRate: 115_200, takesStartupCommands: true },
  scpi: { port: 5025, baudRate: 9600, takesStartupCommands: true },
  tinysa: { port: null, baudRate: 115_200, takesStartupCommands: true },
  rtltcp: { port: 1234, baudRate: null, takesStartupCommands: false },
} as const satisfies Record<string, Protocol>;

const FORMS = 'nra://HOST, scpi://HOST, rtltcp://HOST, nra+serial:PATH, scpi+serial:PATH or tinysa:PATH';
const BAUD_RATES = { least: 300, most: 4_000_000 };

export type InstrumentProtocol = keyof typeof PROTOCOLS;

export type InstrumentAddress =
  | { protocol: InstrumentProtocol; transport: 'tcp'; host: string; port: number }
  | { protocol: InstrumentProtocol; transport: 'serial'; path: string; baudRate?: number };

export function parseInstrumentUrl(text: string): InstrumentAddress {
  const url = text.trim();
  if (url === '') throw new UserError(`The instrument address is empty. Write ${FORMS}.`);
  if (/\p{Cc}/u.test(url)) throw new UserError('The instrument address contains a control character.');

  const [, typedScheme = '', rest = ''] = /^([a-z][a-z+_]*) *: *(.*)$/is.exec(url) ?? [];
  const scheme = typedScheme.toLowerCase().replace('rtl_tcp', 'rtltcp');
  const protocol = scheme.replace(/\+serial$/, '');
  if (!isProtocol(protocol)) throw new UserError(`"${url}" is not an instrument address. Write ${FORMS}.`);
  // A tinySA is on a serial port, unless a bridge or the simulator offers it at a host and port.
  const isSerial = protocol === 'tinysa' ? !/^\/\/[^/\\]+:\s*\d+\/?$/.test(rest) : protocol !== scheme;
  return isSerial ? parseSerial(protocol, rest) : parseTcp(protocol, rest);
}

export function formatInstrumentUrl(address: InstrumentAddress): string {
  const { protocol } = address;
  if (address.transport === 'tcp') return `${protocol}://${formatHostAndPort(address.host, address.port)}`;
  const scheme = protocol === 'tinysa' ? protocol : `${protocol}+serial`;
  return `${scheme}:${address.path}${address.baudRate === undefined ? '' : `?baud=${address.baudRate}`}`;
}

export function formatHostAndPort(host: string, port: number): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

function isProtocol(name: string): name is InstrumentProtocol {
  return Object.hasOwn(PROTOCOLS, name);
}

function parseSerial(protocol: InstrumentProtocol, rest: string): InstrumentAddress {
  if (PROTOCOLS[protocol].baudRate === null)
    throw new UserError(`${protocol} has no serial link. Write ${protocol}://HOST.`);
  const [, place = '', baud] = /^(.*?)(?:\s*\?\s*baud\s*=(.*))?$/i.exec(rest) ?? [];
  // People add the two slashes out of habit; `//./COM10` is a real Windows path.
  const path = place.replace(/^\/\/(?!\.\/)/, '').trim();
  if (path === '') {
    throw new UserError(`The address names no serial port. Write, say, ${protocol}+serial:COM3.`);
  }
  if (baud === undefined) return { protocol, transport: 'serial', path };
  const baudRate = Number(baud);
  if (!Number.isInteger(baudRate) || baudRate < BAUD_RATES.least || baudRate > BAUD_RATES.most) {
    throw new UserError(
      `The baud rate must be from ${BAUD_RATES.least} to ${BAUD_RATES.most}, not "${baud}".`,
    );
  }
  return { protocol, transport: 'serial', path, baudRate };
}

function parseTcp(protocol: InstrumentProtocol, rest: string): InstrumentAddress {
  if (!rest.startsWith('//')) throw new UserError(`The address needs "//" after "${protocol}:".`);
  const authority = rest.slice(2).replace(/\/$/, '').trim();
  const match = /^(\[[^\]]*\]|[^:]*) *(?::([^:]*))?$/.exec(authority);
  if (!match) throw new UserError(`An IPv6 address goes in brackets, as in ${protocol}://[fd00::1].`);
  const [, host = '', port] = match;
  return {
    protocol,
    transport: 'tcp',
    host: parseHost(host.trim()),
    port: parsePort(port?.trim() ?? String(PROTOCOLS[protocol].port)),
  };
}

function parseHost(text: string): string {
  if (text === '') throw new UserError('The address names no host.');
  const [, ipv6, zone = ''] = /^\[ *([\da-f]*:[\da-f]*:[\da-f:.]*)(%[\w.-]+)? *\]$/i.exec(text) ?? [];
  if (ipv6 !== undefined) return ipv6.toLowerCase() + zone;
  // A resolver would read `192.168.1` or `192.168.010.1` as some other machine's address.
  const valid = /^[\d.]+$/.test(text) ? isIpv4(text) : /^\w[\w.-]*$/.test(text);
  if (!valid) throw new UserError(`"${text}" is not a host name or an IP address.`);
  return text.toLowerCase();
}

function isIpv4(text: string): boolean {
  const parts = text.split('.');
  return parts.length === 4 && parts.every((part) => /^(0|[1-9]\d*)$/.test(part) && Number(part) <= 255);
}

function parsePort(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : 0;
  if (port < 1 || port > 65535) throw new UserError(`The port must be from 1 to 65535, not "${text}".`);
  return port;
}
