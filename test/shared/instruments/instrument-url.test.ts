import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '@shared/errors';
import { formatInstrumentUrl, parseInstrumentUrl } from '@shared/instruments/instrument-url';

test.each([
  ['nra://analyzer.example', 'analyzer.example', 55555],
  ['  NRA:// Rack-2.Example : 5000/ \n', 'rack-2.example', 5000],
  ['nra://127.0.0.1:65535', '127.0.0.1', 65535],
  ['nra://[::1]', '::1', 55555],
  ['nra://[FE80::1%Eth0]:7', 'fe80::1%Eth0', 7],
])('reads %j as a TCP address', (text, host, port) => {
  expect(parseInstrumentUrl(text)).toEqual({ protocol: 'nra', transport: 'tcp', host, port });
});

test.each([
  ['nra+serial:/dev/ttyUSB0', '/dev/ttyUSB0'],
  [' NRA+Serial: COM3 ', 'COM3'],
  ['nra+serial:///dev/ttyACM0', '/dev/ttyACM0'],
  ['nra+serial:\\\\.\\COM10', '\\\\.\\COM10'],
])('reads %j as a serial port', (text, path) => {
  expect(parseInstrumentUrl(text)).toEqual({ protocol: 'nra', transport: 'serial', path });
});

test.each([
  ['SCPI://rack', 'scpi://rack:5025'],
  ['rtl_tcp://rack', 'rtltcp://rack:1234'],
  ['scpi+serial:COM3 ?Baud=19200', 'scpi+serial:COM3?baud=19200'],
  ['tinysa:///dev/ttyACM0', 'tinysa:/dev/ttyACM0'],
  ['tinysa://COM4', 'tinysa:COM4'],
  ['tinysa://127.0.0.1:4000', 'tinysa://127.0.0.1:4000'],
])('reads %j as %s', (text, url) => {
  expect(formatInstrumentUrl(parseInstrumentUrl(text))).toBe(url);
});

test.each([
  [' ', /empty/],
  ['127.0.0.1', /Write nra:\/\/HOST/],
  ['http://rack', /not an instrument address/],
  ['rtltcp+serial:COM3', /no serial link/],
  ['scpi+serial:COM3?baud=fast', /baud rate/],
  ['nra:rack', /needs "\/\/"/],
  ['nra://', /no host/],
  ['nra://::1', /brackets/],
  ['nra://rack:0', /port/],
  ['nra://rack:65536', /port/],
  ['nra://rack/path', /not a host/],
  ['nra://127.0.1', /not a host/],
  ['nra://127.0.0.256', /not a host/],
  ['nra+serial:', /no serial port/],
  ['nra+serial:COM\u00003', /control character/],
])('says what is wrong with %j', (text, cause) => {
  expect(() => parseInstrumentUrl(text)).toThrow(cause);
});

test('any text gives a UserError or an address that survives formatting', () => {
  const start = fc.constantFrom('', 'nra://', 'nra://[::1]', 'nra://rack:', 'nra+serial:', 'tinysa:');
  fc.assert(
    fc.property(start, fc.string(), (prefix, rest) => {
      let address;
      try {
        address = parseInstrumentUrl(prefix + rest);
      } catch (error) {
        return void expect(error).toBeInstanceOf(UserError);
      }
      expect(parseInstrumentUrl(formatInstrumentUrl(address))).toEqual(address);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
