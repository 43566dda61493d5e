import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinkError } from '@main/instruments/analyzer';
import { fieldsIn, numberIn, numbersIn } from '@main/instruments/nra/reply-fields';
import { MAX_REPLY_BYTES, type Reply, ReplyReader } from '@main/instruments/nra/reply-reader';
import { parseTraceReply } from '@main/instruments/nra/trace-reply';

function read(...chunks: string[]): Reply[] {
  const reader = new ReplyReader();
  return chunks.flatMap((chunk) => reader.push(Buffer.from(chunk, 'latin1')));
}

test('replies read the same wherever they are split', () => {
  const text = '\r2,\r"1,5 kHz; µ",1500,\r\n"", 20000,\n0;\r\n201;\r\rON,0;\n';
  fc.assert(
    fc.property(fc.array(fc.nat(text.length), { maxLength: 60, size: 'max' }), (cuts) => {
      const edges = [0, ...cuts.sort((a, b) => a - b)];
      const replies = read(...edges.map((edge, index) => text.slice(edge, edges[index + 1])));
      expect(replies.map(({ body, code }) => ({ fields: fieldsIn(body), code }))).toEqual([
        { fields: ['2', '1,5 kHz; µ', '1500', '', '20000'], code: 0 },
        { fields: [], code: 201 },
        { fields: ['ON'], code: 0 },
      ]);
    }),
    { seed: 1 },
  );
});

test('any bytes give replies or a LinkError', () => {
  const piece = fc.oneof(
    fc.constantFrom(',', ';', '"', '0', '\r', '1,1,1,1,1,1,'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  fc.assert(
    fc.property(fc.array(piece, { size: 'medium' }), (chunks) => {
      try {
        for (const { body } of read(...chunks)) expect(parseTraceReply(body).stepHz).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(LinkError);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('reads 600,000 points that arrive 64 bytes at a time', () => {
  const text = `1,900,100,0,9000,10000,1,ACT,NO,600000,${'-101.25,'.repeat(599_999)}-7.5,0;`;
  const reader = new ReplyReader();
  const [reply] = text.match(/.{1,64}/g)!.flatMap((chunk) => reader.push(Buffer.from(chunk)));
  const { levels } = parseTraceReply(reply!.body);
  expect([levels.length, levels[0], levels.at(-1)]).toEqual([600_000, -101.25, -7.5]);
});

test('refuses a reply over the size limit', () => {
  expect(() => read('1'.repeat(MAX_REPLY_BYTES), '1')).toThrow(/limit of 16 MiB/);
});

test('reads every field of a trace', () => {
  const [reply] = read('412,27,100,0,5199950000,25000.5,1,ACT,NO,3,-91.25,-999,-6.25E1,0;');
  expect(parseTraceReply(reply!.body)).toEqual({
    counter: 412,
    sweepTimeMs: 27,
    startHz: 5_199_950_000,
    stepHz: 25_000.5,
    overloaded: false,
    levels: Float32Array.of(-91.25, NaN, -62.5),
  });
});

test.each([
  ['1,27,100,0,1000,10,1,ACT,NO,3,-91,,-92', /point 2/],
  ['1,27,100,0,1000,10,1,ACT,NO,4,-91,-90,-92', /3 of 4 points/],
  ['1,27,100,0,1000,0,1,ACT,NO,2,-91,-92', /no frequency axis/],
])('refuses the damaged trace %s', (text, cause) => {
  expect(() => parseTraceReply(Buffer.from(`${text},`))).toThrow(cause);
});

test('a field of digits, points and signs is the number that JavaScript reads, or none', () => {
  const field = fc.string({ unit: fc.constantFrom(...'0123456789012345678901234567890.-'), maxLength: 20 });
  fc.assert(
    fc.property(field, (text) => {
      const expected = text === '' || Number.isNaN(Number(text)) ? null : Number(text);
      expect(numberIn(text)).toBe(expected);
      expect(numbersIn(Buffer.from(`${text},\r "${text}" ,`))).toEqual(
        Float32Array.of(expected ?? NaN, expected ?? NaN),
      );
    }),
    { seed: 1, numRuns: 3000 },
  );
});
