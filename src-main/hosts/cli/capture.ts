import { RunningAverage } from '@shared/spectrum/running-average';
import { stopHz } from '@shared/spectrum/trace';
import { traceToCsv } from '@shared/spectrum/trace-csv';
import { formatFrequency } from '@shared/units/format';
import { writeWhole } from '../../files/write-whole';
import { refuseAnyStationFile } from '../../history/data-folder';
import type { Analyzer, Sweep } from '../../instruments/analyzer';
import { connectAnalyzer } from '../../instruments/connect';
import { sweepWhole } from '../../instruments/segments';
import { TrafficLog } from '../../instruments/traffic-log';
import { trafficReport } from '../../instruments/traffic-report';
import { systemClock } from '../../system-clock';

export interface CaptureOptions {
  instrument: string;
  center: number;
  span: number;
  rbw?: number;
  referenceLevel: number;
  averages: number;
  out: string;
  traffic?: string;
  json?: boolean;
}

async function averagedSweep(analyzer: Analyzer, options: CaptureOptions): Promise<Sweep> {
  const { center: centerHz, span: spanHz, rbw: rbwHz = null, referenceLevel: referenceLevelDbm } = options;
  const request = { centerHz, spanHz, rbwHz, vbwHz: null, referenceLevelDbm };
  const first = await sweepWhole(analyzer, request);
  const average = new RunningAverage(first.trace.levels.length, options.averages);
  let trace = average.add(first.trace);
  while (!average.full) trace = average.add((await sweepWhole(analyzer, request)).trace);
  return { ...first, trace };
}

export async function capture(options: CaptureOptions): Promise<void> {
  refuseAnyStationFile(options.out);
  if (options.traffic !== undefined) refuseAnyStationFile(options.traffic);
  const traffic = new TrafficLog(systemClock);
  try {
    await captureTrace(options, traffic);
  } finally {
    if (options.traffic !== undefined)
      await writeWhole(options.traffic, trafficReport(options.instrument, traffic, systemClock.nowMs()));
  }
}

async function captureTrace(options: CaptureOptions, traffic: TrafficLog): Promise<void> {
  const analyzer = await connectAnalyzer(options.instrument, {
    clock: systemClock,
    startupCommands: [],
    traffic,
  });
  const { trace, adjustments } = await averagedSweep(analyzer, options).finally(() => analyzer.close());
  const { simulated } = analyzer.identity;
  await writeWhole(options.out, traceToCsv(trace, simulated));

  const overload = trace.overloaded ? ['The analyzer is overloaded: raise --reference-level.'] : [];
  const notes = [...analyzer.warnings, ...adjustments, ...overload];
  const { startHz, levels, settings } = trace;
  if (options.json) {
    const range = { startHz, stopHz: stopHz(trace), rbwHz: settings.rbwHz };
    return console.log(
      JSON.stringify({ file: options.out, points: levels.length, ...range, simulated, notes }),
    );
  }
  const range = `${formatFrequency(startHz)} to ${formatFrequency(stopHz(trace))}`;
  console.log(
    [
      `Wrote ${levels.length} ${simulated ? 'simulated ' : ''}points, ${range}, to ${options.out}`,
      ...notes,
    ].join('\n'),
  );
}
