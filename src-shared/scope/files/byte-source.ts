declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };

/** A file of any size, read a piece at a time. */
export interface ByteSource {
  name: string;
  size: number;
  /** The range must lie within the file. */
  read(offset: number, length: number): Uint8Array;
}

/** As much of the range as the file holds. */
export function bytesAt(source: ByteSource, offset: number, length: number): Uint8Array {
  const held = Math.min(length, source.size - offset);
  return held > 0 ? source.read(offset, held) : new Uint8Array();
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** One character a byte, for the marks in headers. */
export function markAt(source: ByteSource, offset: number, length: number): string {
  return String.fromCharCode(...bytesAt(source, offset, length));
}

export function utf8At(source: ByteSource, offset: number, length: number): string {
  return new TextDecoder().decode(bytesAt(source, offset, length));
}

export function baseNameOf(path: string): string {
  return path.split(/[\\/]/).at(-1)!;
}

/** In lower case, without the dot. */
export function extensionOf(name: string): string {
  return /\.([^./\\]+)$/.exec(name)?.[1]!.toLowerCase() ?? '';
}
