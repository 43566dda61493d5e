import { z } from 'zod';
import { SCENARIO_NAMES } from '../instruments/scenarios';
import type { AnalyzerIdentity } from '../instruments/sweep-settings';
import { planSchema, type Plan } from '../plan/plan';
import { idField } from '../setup/fields';
import { instrumentSchema, setupSchema, viewSchema } from '../setup/setup';
import { ALARM_COMMAND_INPUTS, type AlarmCommandResults } from './alarm-commands';
import { FADE_COMMAND_INPUTS, type FadeCommandResults } from './fade-commands';
import { LEVEL_LOG_COMMAND_INPUTS, type LevelLogCommandResults } from './level-log-commands';
import { STATISTICS_COMMAND_INPUTS, type StatisticsCommandResults } from './statistics-commands';
import { TREND_COMMAND_INPUTS, type TrendCommandResults } from './trend-commands';
import { UPLOAD_COMMAND_INPUTS, type UploadCommandResults } from './upload-commands';
import { METER_COMMAND_INPUTS, type MeterCommandResults } from './meter-commands';
import { POINTING_COMMAND_INPUTS, type PointingCommandResults } from './pointing-commands';
import { IDENTIFY_COMMAND_INPUTS, type IdentifyCommandResults } from './identify-commands';
import { LINE_UP_COMMAND_INPUTS, type LineUpCommandResults } from './line-up-commands';
import { ANTENNA_COMMAND_INPUTS, type AntennaCommandResults } from './antenna-commands';
import { RECEIVER_COMMAND_INPUTS, type ReceiverCommandResults } from './receiver-commands';
import { TRACE_FILE_COMMAND_INPUTS, type TraceFileCommandResults } from './trace-file-commands';
import { REPLAY_COMMAND_INPUTS, type ReplayCommandResults } from './replay-commands';
import { SESSION_COMMAND_INPUTS, type SessionCommandResults } from './session-commands';
import { EXPORT_COMMAND_INPUTS, type ExportCommandResults } from './export-commands';
import { STORAGE_COMMAND_INPUTS, type StorageCommandResults } from './storage-commands';
import { ARCHIVE_COMMAND_INPUTS, type ArchiveCommandResults } from './archive-commands';
import { SCOPE_COMMAND_INPUTS, type ScopeCommandResults } from './scope-commands';
import { SHARING_COMMAND_INPUTS, type SharingCommandResults } from './sharing-commands';
import { STATION_KINDS } from './state';
import { JOB_PARTS } from './topics';

const EXPORT_FORMATS = ['csv', 'xlsx', 'json', 'pdf'] as const;

export const MAX_PLAN_FILE_BYTES = 500e3;

const nothing = z.object({});
const reference = z.string().max(100);
const job = z.object({ jobId: reference });
const basedOn = { station: z.enum(STATION_KINDS), revision: z.int() };

export const exportRequestSchema = z.object({ sessionId: reference, format: z.enum(EXPORT_FORMATS) });
export type ExportRequest = z.infer<typeof exportRequestSchema>;

/** Every command that a viewer can give, and what it must come with. */
export const COMMAND_INPUTS = {
  'viewer.watch': z.object({
    parts: z.array(z.object({ jobId: reference, part: z.enum(JOB_PARTS) })).max(100),
    /** The job that fills the screen, which gets most of its analyzer's time. */
    focusJobId: reference.nullable(),
  }),
  'station.switch': z.object({ kind: z.enum(STATION_KINDS) }),
  'demo.setScenario': z.object({ scenario: z.enum(SCENARIO_NAMES) }),
  'setup.save': z.object({ ...basedOn, value: setupSchema }),
  'instrument.test': instrumentSchema.pick({ url: true, startupCommands: true }),
  'instrument.traffic': instrumentSchema.pick({ url: true }),
  'instrument.listSerialPorts': nothing,
  'plan.save': z.object({ ...basedOn, pathId: idField, value: planSchema }),
  'plan.learn': job,
  'plan.readCsv': z.object({
    plan: planSchema,
    base64: z.base64().max(4 * Math.ceil(MAX_PLAN_FILE_BYTES / 3)),
  }),
  'plan.writeCsv': z.object({ plan: planSchema }),
  'spectrum.tune': z.object({ pathId: idField, view: viewSchema }),
  'spectrum.resetHold': job,
  'spectrum.saveReference': job,
  'history.sessions': nothing,
  'history.export': exportRequestSchema,
  ...ALARM_COMMAND_INPUTS,
  ...SHARING_COMMAND_INPUTS,
  ...FADE_COMMAND_INPUTS,
  ...LEVEL_LOG_COMMAND_INPUTS,
  ...STATISTICS_COMMAND_INPUTS,
  ...TREND_COMMAND_INPUTS,
  ...METER_COMMAND_INPUTS,
  ...POINTING_COMMAND_INPUTS,
  ...IDENTIFY_COMMAND_INPUTS,
  ...LINE_UP_COMMAND_INPUTS,
  ...ANTENNA_COMMAND_INPUTS,
  ...RECEIVER_COMMAND_INPUTS,
  ...TRACE_FILE_COMMAND_INPUTS,
  ...REPLAY_COMMAND_INPUTS,
  ...SESSION_COMMAND_INPUTS,
  ...EXPORT_COMMAND_INPUTS,
  ...STORAGE_COMMAND_INPUTS,
  ...ARCHIVE_COMMAND_INPUTS,
  ...SCOPE_COMMAND_INPUTS,
  ...UPLOAD_COMMAND_INPUTS,
};

export interface SessionSummary {
  id: string;
  siteName: string;
  startMs: number;
  /** The last moment logged, so far. */
  endMs: number;
  simulated: boolean;
}

/** The desktop app saves the file itself; a browser is told where to fetch it. */
export type ExportOutcome = { savedAs: string } | { downloadUrl: string } | { cancelled: true };

export interface CommandResults
  extends
    AlarmCommandResults,
    SharingCommandResults,
    FadeCommandResults,
    LevelLogCommandResults,
    StatisticsCommandResults,
    TrendCommandResults,
    MeterCommandResults,
    PointingCommandResults,
    IdentifyCommandResults,
    LineUpCommandResults,
    AntennaCommandResults,
    ReceiverCommandResults,
    TraceFileCommandResults,
    ReplayCommandResults,
    SessionCommandResults,
    ExportCommandResults,
    StorageCommandResults,
    ArchiveCommandResults,
    ScopeCommandResults,
    UploadCommandResults {
  'viewer.watch': void;
  'station.switch': void;
  'demo.setScenario': void;
  'setup.save': void;
  'instrument.test': { identity: AnalyzerIdentity; warnings: string[] };
  'instrument.traffic': string;
  'instrument.listSerialPorts': { path: string; description: string }[];
  'plan.save': void;
  /** How many of each were added. */
  'plan.learn': { carriers: number; transponders: number; tones: number; tooNarrow: number };
  'plan.readCsv': { plan: Plan; notes: string[] };
  'plan.writeCsv': string;
  'spectrum.tune': void;
  'spectrum.resetHold': void;
  'spectrum.saveReference': void;
  'history.sessions': SessionSummary[];
  'history.export': ExportOutcome;
}

export type CommandName = keyof typeof COMMAND_INPUTS;
export type CommandInput<Name extends CommandName> = z.output<(typeof COMMAND_INPUTS)[Name]>;

export function isCommandName(text: string): text is CommandName {
  return Object.hasOwn(COMMAND_INPUTS, text);
}
