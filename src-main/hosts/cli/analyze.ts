import { messageOf, UserError } from '@shared/errors';
import { DEFAULT_SHOULDER_LIMIT_DB } from '@shared/setup/setup';
import { SHOULDERS_ONLY, type Mask, type MaskPoint } from '@shared/transmit/mask';
import { readFileUpTo } from '../../files/text-file';
import { averageLike } from '../../files/traces/average';
import type { Sweep } from '../../files/traces/format';
import { MAX_TRACE_FILE_BYTES, readTraceFile, type TraceFile } from '../../files/traces/read';
import { complain, EXIT } from './terminal';
import { reportOn, type TraceReport } from './trace-report';
import { describeReport } from './trace-report-text';

export interface AnalyzeOptions {
  rbw?: number;
  /** A number counts from 1. */
  sweep?: number | 'all' | 'average';
  mask?: Pick<Mask, 'centerHz' | 'bandwidthHz'>;
  shoulderLimit?: number;
  maskPoints?: MaskPoint[];
  json?: boolean;
}

function maskOf({ mask, shoulderLimit, maskPoints }: AnalyzeOptions): Mask | undefined {
  if (mask) {
    const shoulderLimitDb = shoulderLimit ?? DEFAULT_SHOULDER_LIMIT_DB;
    return { ...SHOULDERS_ONLY, ...mask, shoulderLimitDb, maskPoints: maskPoints ?? [] };
  }
  if (shoulderLimit !== undefined || maskPoints) throw new UserError('A mask’s limit or points need --mask.');
}

function chooseSweeps({ sweeps, mainSweep }: TraceFile, choice: AnalyzeOptions['sweep']): Sweep[] {
  if (choice === 'all') return sweeps;
  if (choice === 'average') return [averageLike(sweeps[mainSweep]!, sweeps)];
  const sweep = sweeps[choice === undefined ? mainSweep : choice - 1];
  if (!sweep) throw new UserError(`There is no sweep ${choice}: the file has ${sweeps.length}.`);
  return [sweep];
}

async function* analyzeFile(path: string, options: AnalyzeOptions, mask?: Mask): AsyncGenerator<TraceReport> {
  const file = readTraceFile(await readFileUpTo(path, MAX_TRACE_FILE_BYTES));
  for (const sweep of chooseSweeps(file, options.sweep)) {
    const { trace } = sweep;
    // The file's noise bandwidth belongs to the file's RBW.
    if (options.rbw !== undefined && options.rbw !== trace.settings.rbwHz) {
      trace.settings = { ...trace.settings, rbwHz: options.rbw, noiseBandwidthHz: null };
    }
    const report = reportOn(path, file, sweep, mask);
    if (options.sweep === undefined && file.sweeps.length > 1) {
      const reason = file.mainSweep > 0 ? 'This sweep holds the file’s highest level. ' : '';
      report.notes.push(`${reason}Choose other sweeps with --sweep N, all or average.`);
    }
    yield report;
  }
}

export async function analyze(files: string[], options: AnalyzeOptions): Promise<void> {
  const mask = maskOf(options);
  let exitCode: number = EXIT.fine;
  for (const file of files) {
    try {
      for await (const report of analyzeFile(file, options, mask)) {
        console.log(options.json ? JSON.stringify(report) : describeReport(report));
        if (report.mask?.passes === false) exitCode = Math.max(exitCode, EXIT.failedLimit);
      }
    } catch (error) {
      complain(`${file}: ${messageOf(error)}`);
      exitCode = EXIT.badInput;
    }
  }
  process.exitCode = exitCode;
}
