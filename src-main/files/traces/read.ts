import type { Trace } from '@shared/spectrum/trace';
import { readPlainTrace } from '../plain-trace';
import { decodeText } from '../text-file';

export const MAX_TRACE_FILE_BYTES = 50e6;

export interface TraceFile {
  format: string;
  instrument: string | null;
  fileUnit: string | null;
  simulated: boolean;
  sweeps: { label: string; trace: Trace }[];
  notes: string[];
}

export function readTraceFile(bytes: Uint8Array): TraceFile {
  const { trace, simulated } = readPlainTrace(decodeText(bytes));
  const sweeps = [{ label: 'Trace', trace }];
  return { format: 'Plain columns', instrument: null, fileUnit: trace.unit, simulated, sweeps, notes: [] };
}
