import { lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readTraceFile } from '@main/files/traces/read';
import { writeWhole } from '@main/files/write-whole';
import { UserError } from '@shared/errors';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../support/station-bench';

const CSV = 'Frequency (MHz),Level (dBm)\n1450.5,-99.5\n1451.0,-98.25\n1451.5,-102.5\n';
const read = (bytes) => readTraceFile(Buffer.from(bytes)).sweeps[0].trace;

test.each([
  ['UTF-16', Buffer.from(`\ufeff${CSV}`, 'utf16le')],
  ['full-width digits', CSV.replace('1450', '１４５０')],
  ['decimal commas', CSV.replaceAll(',', ';').replaceAll('.', ',')],
  ['a title and no last line break', `Dish 2\n\n${CSV.trim()}`],
])('reads %s', (_, bytes) => {
  const levels = Float32Array.of(-99.5, -98.25, -102.5);
  expect(read(bytes)).toMatchObject({ startHz: 1450.5e6, stepHz: 5e5, unit: 'dBm', levels });
});

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])('a file short of %i bytes has no false peak', (cut) => {
  expect(Math.max(...read(CSV.slice(0, -cut)).levels.filter(Number.isFinite))).toBe(-98.25);
});

test('a damaged first row is named, not taken for a title', () => {
  expect(() => read(CSV.replace('-99.5', '#VALUE!'))).toThrow('Line 2: "#VALUE!" is not a level.');
});

test('any bytes give a trace or a message for the user', () => {
  const spliced = fc
    .tuple(fc.nat(CSV.length), fc.nat(20), fc.string())
    .map(([at, length, text]) => CSV.slice(0, at) + text + CSV.slice(at + length));
  const property = fc.property(fc.oneof(fc.uint8Array(), spliced), (bytes) => {
    try {
      return read(bytes).stepHz > 0;
    } catch (error) {
      return error instanceof UserError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('writes through a link, and keeps the old file when writing fails', async () => {
  const folder = temporaryFolder();
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  symlinkSync(file, link);
  await writeWhole(link, 'old');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  async function* failing() {
    yield 'half';
    throw new Error('broken');
  }
  await expect(writeWhole(file, failing())).rejects.toThrow(/broken/);
  expect(readFileSync(file, 'utf8')).toBe('old');
});
