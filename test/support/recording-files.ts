import type { ByteSource } from '@shared/scope/files/byte-source';

export function fileOf(name: string, content: Uint8Array | string): ByteSource {
  const bytes = Buffer.from(content);
  return {
    name,
    size: bytes.length,
    read(offset, length) {
      if (!Number.isInteger(offset + length) || offset < 0 || length < 0 || offset + length > bytes.length) {
        throw new RangeError(`${length} bytes from ${offset}`);
      }
      return bytes.subarray(offset, offset + length);
    },
  };
}

export function littleEndian(value: number, bytes: number) {
  const buffer = Buffer.alloc(8);
  buffer.writeBigInt64LE(BigInt(value));
  return buffer.subarray(0, bytes);
}

export function riffChunk(id: string, body: Uint8Array, size = body.length) {
  return Buffer.concat([Buffer.from(id), littleEndian(size, 4), body, Buffer.alloc(body.length % 2)]);
}

export function wavOf(
  data: Uint8Array,
  {
    channels = 2,
    bits = 16,
    coding = 1,
    rateHz = 48_000,
    extensible = false,
    dataSize = data.length,
    mark = 'RIFF',
    before = [],
    after = [],
  } = {},
) {
  const align = (channels * bits) / 8;
  const fields = [
    [extensible ? 0xfffe : coding, 2],
    [channels, 2],
    [rateHz, 4],
    [rateHz * align, 4],
    [align, 2],
    [bits, 2],
  ];
  if (extensible) fields.push([22, 2], [bits, 2], [3, 4], [coding, 8], [0, 8]);
  const format = Buffer.concat(fields.map(([value, bytes]) => littleEndian(value, bytes)));
  const chunks = [...before, riffChunk('fmt ', format), riffChunk('data', data, dataSize), ...after];
  return riffChunk(mark, Buffer.concat([Buffer.from('WAVE'), ...chunks]));
}
