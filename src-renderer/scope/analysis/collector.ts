const COLLECT_EVERY_BYTES = 3 * 2 ** 20;
const BALLAST_BYTES = 256 * 2 ** 20;

let uncollectedBytes = 0;

/**
 * Left to itself, the collector falls 200 MB behind a pass through a long file. Asking for a large
 * buffer makes it run now, and pages that are never touched take no memory.
 */
export function promptCollector(spentBytes: number): void {
  uncollectedBytes += spentBytes;
  if (uncollectedBytes < COLLECT_EVERY_BYTES) return;
  uncollectedBytes = 0;
  try {
    new DataView(new ArrayBuffer(BALLAST_BYTES)).getUint8(0);
  } catch {
    // A refusal has made the collector run as well.
  }
}
