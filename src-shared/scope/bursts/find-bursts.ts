import { median } from '../../statistics';
import { toDb } from '../../units/decibels';
import { formatFrequency } from '../../units/format';
import type { Burst, BurstFindings } from '../results';
import { secondsAt, unbrokenRanges, type SampleRange, type Samples } from '../samples';
import { bandEdgesHz } from './bursty-band';
import { withoutDcOffset } from './dc-offset';
import { detect, type Detection } from './detect';
import { envelopeOf } from './envelope';
import { findFrame } from './frame-period';
import { withQuadrature } from './quadrature';
import { measureRise } from './rise-time';
import { setRiseTimes, type RiseReading } from './rise-times';
import { sharpened, type Stretch } from './stretches';

export const MAX_BURSTS = 10_000;
/** An edge this near to lost samples is the break itself. */
const SNAP_CELLS = 3;
const BRIEF_PAUSE_SAMPLES = 64;

interface Piece extends Stretch {
  /** The unbroken part of the recording in which it lies. */
  part: SampleRange;
}

/** In a real signal, the carrier's ripple can make the dip between two symbols look like such a pause. */
function hasBriefPause({ stretches }: Detection): boolean {
  return stretches.slice(1).some(({ from }, before) => from - stretches[before]!.to < BRIEF_PAUSE_SAMPLES);
}

/** Cuts bursts where samples were lost. */
function cutAtGaps(samples: Samples, { stretches, cellSamples, band }: Detection): Piece[] {
  const parts = unbrokenRanges(samples, { from: 0, to: samples.count });
  const snap = SNAP_CELLS * cellSamples;
  const pieces: Piece[] = [];
  let first = 0;
  for (const rough of stretches) {
    const stretch = band ? rough : sharpened(samples, rough, cellSamples);
    while (parts[first]!.to <= stretch.from) first++;
    for (let index = first; index < parts.length && parts[index]!.from < stretch.to; index++) {
      const part = parts[index]!;
      const from = stretch.from <= part.from + snap ? part.from : stretch.from;
      const to = stretch.to >= part.to - snap ? part.to : stretch.to;
      const isWhole = stretch.from >= part.from && stretch.to <= part.to;
      if (!isWhole && to - from <= snap) continue;
      // What lies beyond a gap may be another station's burst.
      const power = isWhole || band ? stretch.power : envelopeOf(samples, { from, to }, to - from).mean(0, 1);
      if (power > 0) pieces.push({ ...stretch, from, to, power, part });
    }
  }
  return pieces;
}

/** The whole bursts, divided wherever an unknown time was lost. */
function timedSeries({ gaps }: Samples, bursts: Burst[]): Burst[][] {
  const breaks = gaps.filter(({ lostSamples }) => lostSamples === null);
  const series: Burst[][] = [[]];
  let passed = 0;
  for (const burst of bursts.filter(({ cut }) => !cut)) {
    const before = passed;
    while (passed < breaks.length && breaks[passed]!.at <= burst.from) passed++;
    if (passed > before) series.push([]);
    series.at(-1)!.push(burst);
  }
  return series;
}

function burstOf(samples: Samples, { from, to, power, part }: Piece, before: Piece | undefined): Burst {
  const startS = secondsAt(samples, from);
  return {
    from,
    to,
    startS,
    endS: startS + (to - from) / samples.sampleRateHz,
    level: toDb(power),
    riseS: null,
    guardS: before?.part === part ? (from - before.to) / samples.sampleRateHz : null,
    cut: from === part.from || to === part.to,
  };
}

/** Finds and measures the bursts of a recording of any length. `onProgress` gets the share done, from 0 to 1. */
export function findBursts(recorded: Samples, onProgress?: (share: number) => void): BurstFindings {
  const samples = withoutDcOffset(recorded) ?? recorded;
  let read = 0;
  const detectIn = (searched: Samples): Detection =>
    detect(searched, MAX_BURSTS + 1, (count) =>
      onProgress?.(0.95 * Math.min(1, (read += count) / (2 * samples.count))),
    );
  let detection = detectIn(samples);
  if (samples.isReal && hasBriefPause(detection)) detection = detectIn(withQuadrature(samples));
  const { band, cellSamples } = detection;
  const found = cutAtGaps(samples, detection);
  const pieces = found.slice(0, MAX_BURSTS);
  const bursts = pieces.map((piece, index) => burstOf(samples, piece, pieces[index - 1]));
  const frame = findFrame(timedSeries(samples, bursts), cellSamples / samples.sampleRateHz);

  const rises = new Map<Burst, RiseReading>();
  for (const [index, piece] of pieces.entries()) {
    const pauseSamples = piece.from - Math.max(piece.part.from, pieces[index - 1]?.to ?? 0);
    rises.set(bursts[index]!, band ? 'hidden' : measureRise(samples, piece, pauseSamples));
  }
  const notes = setRiseTimes(rises, frame?.repeats ?? new Map<Burst, Burst>(), samples.sampleRateHz);
  if (band) {
    const [low, high] = bandEdgesHz(band, samples).map((edgeHz) =>
      formatFrequency(edgeHz, samples.sampleRateHz / band.size),
    );
    notes.unshift(
      `The bursts were found by filtering to their band, ${low} to ${high}. Levels are in that band.`,
    );
  }
  if (samples !== recorded && bursts.length > 0)
    notes.push('A DC offset was taken out, and is not in the levels.');
  if (found.length > MAX_BURSTS) notes.unshift(`Only the first ${MAX_BURSTS} bursts are listed.`);
  const noisePower = median(pieces.map((piece) => piece.noisePower));
  onProgress?.(1);
  return {
    bursts,
    framePeriodS: frame?.periodS ?? null,
    noiseLevel: noisePower ? toDb(noisePower) : null,
    notes,
  };
}
