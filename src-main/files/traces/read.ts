import { UPLOAD_LIMITS_BYTES } from '@shared/api/upload-commands';
import { UserError } from '@shared/errors';
import { decodeText } from '../text-file';
import type { FileFacts, Sweep, TraceFormat } from './format';
import { TRACE_FORMATS } from './formats';
import { refuseOtherFiles } from './not-a-spectrum';
import { toSweep, unitOf } from './to-sweep';

export const MAX_TRACE_FILE_BYTES = UPLOAD_LIMITS_BYTES.trace;
const MAX_SWEEPS = 100_000;
/** Holes take memory but no room in the file, so its size alone is no bound. */
const MAX_TOTAL_POINTS = 25e6;
const HEAD_CHARACTERS = 65_536;
const MAX_HEAD_LINE_CHARACTERS = 300;
const MAX_NOTES = 10;

export interface TraceFile {
  /** In words, such as "Keysight X-series CSV". */
  format: string;
  instrument: string | null;
  /** The level unit of the first sweep as saved, or null where the file does not give it. */
  fileUnit: string | null;
  simulated: boolean;
  /** Never empty. */
  sweeps: Sweep[];
  /** The index of the sweep to show first: the first trace, or in a log the sweep with the highest level. */
  mainSweep: number;
  notes: string[];
}

function recognise(text: string): TraceFormat {
  const start = text.slice(0, HEAD_CHARACTERS);
  refuseOtherFiles(start);
  const head = start
    .replace(/["\0]/g, '')
    .split(/[\r\n]+/)
    .map((line) => line.replace(/^ +/, '').slice(0, MAX_HEAD_LINE_CHARACTERS))
    .filter((line) => /[^\s,;]/.test(line))
    .join('\n');
  return TRACE_FORMATS.find((format) => format.recognises(head))!;
}

/** A trace that was never swept holds one level throughout. */
const isFlat = ({ trace: { levels } }: Sweep): boolean => levels.every((level) => level === levels[0]);

function strongest(sweeps: Sweep[]): number {
  const peakOf = (index: number): number => sweeps[index]!.figures.peakLevel;
  return sweeps.reduce((best, _, index) => (peakOf(index) > peakOf(best) ? index : best), 0);
}

/** Reads a saved trace of any known format, which is told by content. Throws a UserError naming the cause. */
export function readTraceFile(bytes: Uint8Array): TraceFile {
  if (bytes.length > MAX_TRACE_FILE_BYTES) {
    throw new UserError(
      `The file has ${Math.ceil(bytes.length / 1e6)} MB; the limit is ${MAX_TRACE_FILE_BYTES / 1e6} MB.`,
    );
  }
  const text = decodeText(bytes);
  if (text.trim() === '') throw new UserError('The file is empty.');
  const format = recognise(text);
  const facts: FileFacts = { instrument: null, simulated: false, notes: new Set() };
  const units = new Map<Sweep, string | null>();
  let [count, totalPoints] = [0, 0];
  for (const series of format.read(text, facts)) {
    const sweep = toSweep(series, format, facts.notes);
    totalPoints += sweep?.trace.levels.length ?? series.points.length;
    if (++count > MAX_SWEEPS || totalPoints > MAX_TOTAL_POINTS) {
      throw new UserError(
        `The file has more than ${MAX_SWEEPS} sweeps or ${MAX_TOTAL_POINTS} points. Split it.`,
      );
    }
    if (sweep) units.set({ ...sweep, label: sweep.label || `Trace ${count}` }, unitOf(series));
  }
  if (count === 0)
    throw new UserError(`The file looks like ${format.name}, but holds no trace that is in use.`);
  if (units.size === 0) throw new UserError('No point in the file has a usable level.');

  const all = [...units.keys()];
  const sweeps = format.isLog || all.every(isFlat) ? all : all.filter((sweep) => !isFlat(sweep));
  return {
    format: format.name,
    instrument: facts.instrument,
    fileUnit: units.get(sweeps[0]!) ?? null,
    simulated: facts.simulated,
    sweeps,
    mainSweep: format.isLog ? strongest(sweeps) : 0,
    notes: [...facts.notes].slice(0, MAX_NOTES),
  };
}
