import { FADE_EVENTS } from './migrations/fade-events';
import { FADE_TIME } from './migrations/fade-time';
import { FIRST_FORMAT } from './migrations/first-format';
import { LEVEL_LOGS } from './migrations/level-logs';
import { LINE_UPS } from './migrations/line-ups';
import { SESSIONS } from './migrations/sessions';
import { SPECTRA } from './migrations/spectra';
import { CAPTURES } from './migrations/captures';
import { STORAGE } from './migrations/storage';
import { ROLL_UPS } from './migrations/roll-ups';

/**
 * Migration n takes a database from version n − 1 to n; the version is SQLite's user_version.
 * A released migration is never edited: add another.
 */
export const MIGRATIONS: string[] = [
  FIRST_FORMAT,
  ROLL_UPS,
  FADE_EVENTS,
  FADE_TIME,
  LEVEL_LOGS,
  LINE_UPS,
  SESSIONS,
  SPECTRA,
  CAPTURES,
  STORAGE,
];
