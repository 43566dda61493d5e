import { ROLES } from '../sharing/accounts';
import type { CommandName } from './commands';
import { FADE_COMMAND_LEVELS } from './fade-commands';
import { LEVEL_LOG_COMMAND_LEVELS } from './level-log-commands';
import { METER_COMMAND_LEVELS } from './meter-commands';
import { POINTING_COMMAND_LEVELS } from './pointing-commands';
import { IDENTIFY_COMMAND_LEVELS } from './identify-commands';
import { LINE_UP_COMMAND_LEVELS } from './line-up-commands';
import { ANTENNA_COMMAND_LEVELS } from './antenna-commands';
import { RECEIVER_COMMAND_LEVELS } from './receiver-commands';
import { TRACE_FILE_COMMAND_LEVELS } from './trace-file-commands';
import { REPLAY_COMMAND_LEVELS } from './replay-commands';
import { SESSION_COMMAND_LEVELS } from './session-commands';
import { EXPORT_COMMAND_LEVELS } from './export-commands';
import { STORAGE_COMMAND_LEVELS } from './storage-commands';
import { ARCHIVE_COMMAND_LEVELS } from './archive-commands';
import { SCOPE_COMMAND_LEVELS } from './scope-commands';
import { STATISTICS_COMMAND_LEVELS } from './statistics-commands';
import { TREND_COMMAND_LEVELS } from './trend-commands';
import { UPLOAD_COMMAND_LEVELS } from './upload-commands';

/** Each may do all that the one before may. No account is an owner: that is someone at the station itself. */
const LEVELS = [...ROLES, 'owner'] as const;
export type Level = (typeof LEVELS)[number];

export interface Access {
  level: Level;
  /** Null where no sign-in is demanded. */
  account: string | null;
}

export const OWNER: Access = { level: 'owner', account: null };

/** The least level that may give each command. A command that is missing here does not compile. */
const COMMAND_LEVELS: Record<CommandName, Level> = {
  'viewer.watch': 'viewer',
  'plan.writeCsv': 'viewer',
  'history.sessions': 'viewer',
  'history.export': 'viewer',
  'alarm.journal': 'viewer',
  'alarm.record': 'viewer',
  'alarm.spectra': 'viewer',

  'station.switch': 'operator',
  'demo.setScenario': 'operator',
  'setup.save': 'operator',
  'instrument.test': 'operator',
  'instrument.traffic': 'operator',
  'instrument.listSerialPorts': 'operator',
  'plan.save': 'operator',
  'plan.learn': 'operator',
  'plan.readCsv': 'operator',
  'spectrum.tune': 'operator',
  'spectrum.resetHold': 'operator',
  'spectrum.saveReference': 'operator',
  'alarm.acknowledge': 'operator',
  'alarm.shelve': 'operator',
  'alarm.unshelve': 'operator',
  'alarm.savePolicy': 'operator',

  'sharing.save': 'owner',
  'sharing.test': 'owner',
  'account.add': 'owner',
  'account.setRole': 'owner',
  'account.setPassword': 'owner',
  'account.remove': 'owner',

  ...FADE_COMMAND_LEVELS,
  ...LEVEL_LOG_COMMAND_LEVELS,
  ...STATISTICS_COMMAND_LEVELS,
  ...TREND_COMMAND_LEVELS,
  ...METER_COMMAND_LEVELS,
  ...POINTING_COMMAND_LEVELS,
  ...IDENTIFY_COMMAND_LEVELS,
  ...LINE_UP_COMMAND_LEVELS,
  ...ANTENNA_COMMAND_LEVELS,
  ...RECEIVER_COMMAND_LEVELS,
  ...TRACE_FILE_COMMAND_LEVELS,
  ...REPLAY_COMMAND_LEVELS,
  ...SESSION_COMMAND_LEVELS,
  ...EXPORT_COMMAND_LEVELS,
  ...STORAGE_COMMAND_LEVELS,
  ...ARCHIVE_COMMAND_LEVELS,
  ...SCOPE_COMMAND_LEVELS,
  ...UPLOAD_COMMAND_LEVELS,
};

export function mayCall(level: Level, command: CommandName): boolean {
  return LEVELS.indexOf(level) >= LEVELS.indexOf(COMMAND_LEVELS[command]);
}

export function refusalOf(command: CommandName): string {
  return COMMAND_LEVELS[command] === 'owner'
    ? 'Sharing and accounts are changed only at the station itself.'
    : 'A viewer cannot do this. Sign in as an operator.';
}

/** A page cannot see why a WebSocket handshake failed, so the station accepts it and closes with one of these. */
export const CLOSE_CODES = { signIn: 4401, full: 4503 } as const;
