import { BYTE_MID_SCALE } from '../../dsp/iq';
import { viewOf } from './byte-source';

/** Each reads one value on a scale of −1 to 1. */
const READERS = {
  f32: (view, at, little) => view.getFloat32(at, little),
  f64: (view, at, little) => view.getFloat64(at, little),
  i32: (view, at, little) => view.getInt32(at, little) / 2 ** 31,
  i24: (view, at) => (view.getInt8(at + 2) * 2 ** 16 + view.getUint16(at, true)) / 2 ** 23,
  i16: (view, at, little) => view.getInt16(at, little) / 2 ** 15,
  i8: (view, at) => view.getInt8(at) / 2 ** 7,
  u32: (view, at, little) => view.getUint32(at, little) / 2 ** 31 - 1,
  u16: (view, at, little) => view.getUint16(at, little) / 2 ** 15 - 1,
  u8: (view, at) => view.getUint8(at) / BYTE_MID_SCALE - 1,
} satisfies Record<string, (view: DataView, at: number, little: boolean) => number>;

export type ValueType = keyof typeof READERS;

export interface Datatype {
  value: ValueType;
  isReal: boolean;
  littleEndian: boolean;
}

/** Reads SigMF's names, such as `ci16_le`. */
export function parseDatatype(name: string): Datatype | null {
  const match = /^([cr])(f32|f64|[iu](?:32|16|8))(?:_(le|be))?$/.exec(name.trim().toLowerCase());
  return match && { value: match[2] as ValueType, isReal: match[1] === 'r', littleEndian: match[3] !== 'be' };
}

const valueBytes = (value: ValueType): number => Number(value.slice(1)) / 8;

export function sampleBytes({ value, isReal }: Datatype): number {
  return valueBytes(value) * (isReal ? 1 : 2);
}

/** The usual layouts need no call for each value, which makes them several times faster. False for the others. */
function decodePacked(bytes: Uint8Array, type: Datatype, strideBytes: number, iq: Float32Array): boolean {
  const { buffer, byteOffset } = bytes;
  if (type.isReal || !type.littleEndian || strideBytes !== sampleBytes(type)) return false;
  if (byteOffset % valueBytes(type.value) !== 0) return false;
  if (type.value === 'f32') iq.set(new Float32Array(buffer, byteOffset, iq.length));
  else if (type.value === 'i16') {
    const values = new Int16Array(buffer, byteOffset, iq.length);
    for (let at = 0; at < values.length; at++) iq[at] = values[at]! * 2 ** -15;
  } else return false;
  return true;
}

/** Fills `iq` from one sample in every `strideBytes`. */
export function decode(bytes: Uint8Array, type: Datatype, strideBytes: number, iq: Float32Array): void {
  if (decodePacked(bytes, type, strideBytes, iq)) return;
  const { value, isReal, littleEndian } = type;
  const [view, read, toQ] = [viewOf(bytes), READERS[value], valueBytes(value)];
  for (let out = 0, at = 0; out < iq.length; out += 2, at += strideBytes) {
    iq[out] = read(view, at, littleEndian);
    iq[out + 1] = isReal ? 0 : read(view, at + toQ, littleEndian);
  }
}
