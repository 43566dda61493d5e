import { type CaptureFacts, type CaptureRequest, MAX_CAPTURE_SAMPLES } from '@shared/api/scope-commands';
import { UserError } from '@shared/errors';
import { secondsAt } from '@shared/scope/samples';
import { toIfHz, toRfHz } from '@shared/setup/frequency-conversion';
import { correctionAtDb } from '@shared/setup/level-correction';
import type { SignalPath } from '@shared/setup/setup';
import type { Cancel, Clock } from '@shared/time/clock';
import { fromDb } from '@shared/units/decibels';
import { formatFrequency, formatQuantity } from '@shared/units/format';
import type { IqAbilities, IqBlock, IqSource } from '../instruments/iq-source';
import { nearestBandwidthHz } from '../instruments/rbw-choice';
import { Recorder } from './recorder';

/** Short of the time after which a sweep counts as stale. */
const TRIGGER_WAIT_MS = 2000;
/** Beyond the capture's own length, for a stream that cannot keep up. */
const SLOW_STREAM_MS = 15_000;
const MAX_CLIPPED_SHARE = 1e-4;

export interface Capture {
  facts: CaptureFacts;
  /** I and Q in turn, as they are on the air. */
  values: Int16Array;
}

export interface CaptureOrder {
  path: SignalPath;
  request: CaptureRequest;
  abilities: IqAbilities;
  simulated: boolean;
  clock: Clock;
  cancelled: AbortSignal;
}

/** What the path adds to a level that the analyzer reads. */
export function pathGainDb(path: SignalPath, rfHz: number): number {
  return path.levelOffsetDb + correctionAtDb(path.correction, rfHz);
}

/** Null when it was cancelled or no trigger came. */
export async function takeCapture(source: IqSource, order: CaptureOrder): Promise<Capture | null> {
  const { path, request, clock, cancelled } = order;
  const bandwidthHz = nearestBandwidthHz(order.abilities.bandwidthsHz, request.bandwidthHz);
  const { referenceLevelDbm } = path.direction === 'receive' ? path.view : path;
  const gain = Math.sqrt(fromDb(pathGainDb(path, request.centerHz)));

  const enough = new AbortController();
  let recorder = null as Recorder | null;
  let stopWaiting = null as Cancel | null;
  const beganMs = clock.nowMs();
  let endMs = beganMs;
  const take = (block: IqBlock): void => {
    // Samples of another rate or gain do not belong with those before them.
    if (recorder?.format !== block.format)
      recorder = new Recorder(block.format, gain * block.format.scale, request);
    recorder.add(block);
    endMs = clock.nowMs();
    if (recorder.phase === 'done') enough.abort();
    else if (recorder.phase === 'waiting') stopWaiting ??= clock.after(TRIGGER_WAIT_MS, endWait);
  };
  const endWait = (): void => {
    stopWaiting = null;
    if (recorder?.phase === 'waiting') enough.abort();
  };
  let tooSlow = false;
  const cancelLimit = clock.after(1000 * request.durationS + SLOW_STREAM_MS, () => {
    tooSlow = true;
    enough.abort();
  });
  try {
    const tuning = { centerHz: toIfHz(path, request.centerHz), bandwidthHz, referenceLevelDbm };
    await source.stream(tuning, take, AbortSignal.any([enough.signal, cancelled]));
  } finally {
    cancelLimit();
    stopWaiting?.();
  }
  if (cancelled.aborted) return null;
  if (recorder?.phase === 'done') return captureOf(recorder, order, { bandwidthHz, gain, beganMs, endMs });
  if (tooSlow)
    throw new UserError('The samples come too slowly. Choose a narrower bandwidth or a shorter time.');
  return null;
}

function captureOf(
  { format, count, recording }: Recorder,
  { path, request, abilities: { unit }, simulated }: CaptureOrder,
  { bandwidthHz, gain, beganMs, endMs }: Record<'bandwidthHz' | 'gain' | 'beganMs' | 'endMs', number>,
): Capture {
  const { values, gaps, triggerAt } = recording;
  const { sampleRateHz, fullScale } = format;
  let clipped = 0;
  for (let at = 0; at < values.length; at++) if (Math.abs(values[at]!) >= fullScale) clipped++;
  // The conjugate mirrors the spectrum. The lowest 16-bit value has no opposite.
  if (path.inverted) for (let at = 1; at < values.length; at += 2) values[at] = Math.min(-values[at]!, 32767);

  const gainDb = pathGainDb(path, request.centerHz);
  const notes = [
    bandwidthHz !== request.bandwidthHz &&
      `The bandwidth is ${formatFrequency(bandwidthHz)}, the nearest on offer.`,
    Math.round(request.durationS * sampleRateHz) > MAX_CAPTURE_SAMPLES &&
      `Cut to ${formatQuantity((1000 * count) / sampleRateHz, 0, 'ms')}: a capture holds ${MAX_CAPTURE_SAMPLES / 1e6} million samples at most.`,
    unit === 'dBFS' &&
      gainDb !== 0 &&
      `Levels include the path’s offset of ${formatQuantity(gainDb, 1, 'dB')}.`,
    ...format.notes,
  ].filter((note) => note !== false);
  const facts: CaptureFacts = {
    ...{ sampleRateHz, count, unit, gaps, simulated, triggerAt, notes },
    centerHz: toRfHz(path, format.centerHz),
    isReal: false,
    startMs: null,
    pathName: path.name,
    scale: gain * format.scale,
    overloaded: clipped > MAX_CLIPPED_SHARE * values.length,
  };
  // A wild packet counter must not date the capture into another session.
  const startMs = Math.max(beganMs, Math.round(endMs - 1000 * secondsAt(facts, count)));
  return { facts: { ...facts, startMs }, values };
}
