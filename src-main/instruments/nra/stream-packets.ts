import { LinkError } from '../analyzer';

export const BYTE_ORDER_MARK = 0x55aa;
export const IQ_STREAM_ID = 1;
export const INT16_PAIRS = 2;
export const HEADER_BYTES = 32;
export const CONTEXT_BYTES = 52;
export const ITEM_BYTES = 4;
const MAX_PACKET_BYTES = 4 * 1024 * 1024;
const MAX_SAMPLE_RATE_HZ = 1e9;
const COUNTER_RANGE = 2 ** 32;

export interface IqPacket {
  sampleRateHz: number;
  centerHz: number;
  referenceLevel: number;
  attenuation: number;
  /** From counts to a unit whose code is not documented. */
  factor: number;
  values: Int16Array;
  /** Since the packet before; null when the number cannot be told. */
  lostSamples: number | null;
}

const garbled = (why: string): LinkError => new LinkError(`The analyzer's I/Q stream is garbled: ${why}.`);

function packetBytes(header: Buffer): number {
  if (header.readUInt16LE(0) !== BYTE_ORDER_MARK) throw garbled('a packet does not begin with its mark');
  const bytes = HEADER_BYTES + header.readUInt32LE(16) + header.readUInt32LE(20) * header.readUInt32LE(24);
  if (bytes > MAX_PACKET_BYTES) throw garbled(`a packet claims to hold ${bytes} bytes`);
  return bytes;
}

/** Finds the I/Q packets in a stream that is cut anywhere, and what was lost between them. */
export class PacketReader {
  private pieces: Buffer[] = [];
  private heldBytes = 0;
  private neededBytes = HEADER_BYTES;
  /** It is not known whether streams share a counter, so the next number by either reckoning is in order. */
  private next: { own: number; shared: number; samples: number } | null = null;

  /** Throws a LinkError, after which it is of no more use. */
  *push(chunk: Buffer): Generator<IqPacket> {
    this.pieces.push(chunk);
    this.heldBytes += chunk.length;
    if (this.heldBytes < this.neededBytes) return;
    let bytes = Buffer.concat(this.pieces);
    const packets: Buffer[] = [];
    for (;;) {
      this.neededBytes = bytes.length < HEADER_BYTES ? HEADER_BYTES : packetBytes(bytes);
      if (bytes.length < this.neededBytes) break;
      packets.push(bytes.subarray(0, this.neededBytes));
      bytes = bytes.subarray(this.neededBytes);
    }
    this.pieces = [bytes];
    this.heldBytes = bytes.length;
    for (const packet of packets) {
      if (packet.readUInt16LE(4) === IQ_STREAM_ID) yield this.decode(packet);
      else if (this.next?.shared === packet.readUInt32LE(12))
        this.next.shared = (this.next.shared + 1) % COUNTER_RANGE;
    }
  }

  private decode(packet: Buffer): IqPacket {
    const context = packet.subarray(HEADER_BYTES, HEADER_BYTES + packet.readUInt32LE(16));
    if (context.length < CONTEXT_BYTES) throw garbled('a packet does not describe its samples');
    if (packet.readUInt32LE(24) !== ITEM_BYTES || context.readUInt16LE(16) !== INT16_PAIRS)
      throw garbled('its samples are not 16-bit pairs');
    const [sampleRateHz, centerHz] = [context.readFloatLE(24), context.readDoubleLE(32)];
    if (!(sampleRateHz >= 1 && sampleRateHz <= MAX_SAMPLE_RATE_HZ) || !Number.isFinite(centerHz))
      throw garbled('a packet has no sample rate or frequency');
    const values = new Int16Array(2 * packet.readUInt32LE(20));
    packet.copy(new Uint8Array(values.buffer), 0, HEADER_BYTES + context.length);
    return {
      sampleRateHz,
      centerHz,
      factor: context.readFloatLE(20),
      referenceLevel: context.readFloatLE(40),
      attenuation: context.readFloatLE(44),
      values,
      lostSamples: this.lostBefore(packet.readUInt32LE(12), values.length / 2),
    };
  }

  private lostBefore(counter: number, samples: number): number | null {
    const { next } = this;
    const following = (counter + 1) % COUNTER_RANGE;
    this.next = { own: following, shared: following, samples };
    if (!next || counter === next.own || counter === next.shared) return 0;
    const packets = (counter - next.own) >>> 0;
    // A counter that went back, packets of changing size or another stream's among them leave the number open.
    const isCountable =
      packets < COUNTER_RANGE / 2 && samples > 0 && samples === next.samples && next.own === next.shared;
    return isCountable ? packets * samples : null;
  }
}
