const COLLECT_EVERY_BYTES = 3 * 2 ** 20;
const BALLAST_BYTES = 256 * 2 ** 20;

let uncollectedBytes = 0;

/** Asking for a large buffer makes this thread's collector run, and pages that are never touched take no memory. */
export function collectNow(): void {
  uncollectedBytes = 0;
  try {
    new DataView(new ArrayBuffer(BALLAST_BYTES)).getUint8(0);
  } catch {
    // A refusal has made the collector run as well.
  }
}

/** Left to itself, the collector falls 200 MB behind a pass through a long file. */
export function promptCollector(spentBytes: number): void {
  uncollectedBytes += spentBytes;
  if (uncollectedBytes >= COLLECT_EVERY_BYTES) collectNow();
}
