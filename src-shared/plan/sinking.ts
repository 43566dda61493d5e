import type { AlarmText, Condition } from '../alarms/alarm';
import { lowest } from '../statistics';
import { formatQuantity } from '../units/format';
import type { CarrierRow } from './band-report';
import { bandOf, type Plan } from './plan';

export const WHOLE_PATH_SINKING = 'sinking';

/** What the beacon knows of a loss that the whole path shares. */
export interface PathFade {
  cause: AlarmText;
  /** The most that a carrier loses to it. */
  sinkDb: number;
  /** Null while it is too shallow for an alarm of its own. */
  condition: Condition | null;
}

/** Above scintillation and a day's wander. */
const SUNK_DB = 1.5;
const MIN_SHARE_SUNK = 0.6;
/** A carrier that is down this much more than the rest has a trouble of its own. */
const MAX_EXTRA_SINK_DB = 4;
/** A fade that the beacon vouches for explains a smaller sink than carriers alone can prove. */
const SUNK_IN_FADE_DB = 0.5;
/** A carrier cannot be found much below this Es/N0, so a shared fade to it explains a missing one. */
const VANISHING_CN_DB = 2;

const sinkOf = (row: CarrierRow): number => (row.presence === 'missing' ? Infinity : (row.sinkDb ?? 0));

function isExplained(row: CarrierRow, sharedSinkDb: number): boolean {
  return row.presence === 'missing'
    ? sharedSinkDb === Infinity || (row.usualCnDb ?? Infinity) - sharedSinkDb < VANISHING_CN_DB
    : sinkOf(row) <= sharedSinkDb + MAX_EXTRA_SINK_DB;
}

/** The carriers of a set that have sunk together, and by how much; null when the set as a whole has not. */
function sunkTogether(rows: CarrierRow[]): { members: CarrierRow[]; typicalDb: number } | null {
  const sunk = rows.filter((row) => sinkOf(row) >= SUNK_DB);
  if (sunk.length < Math.max(2, MIN_SHARE_SUNK * rows.length)) return null;
  const typicalDb = sunk.map(sinkOf).sort((a, b) => (a === b ? 0 : a - b))[(sunk.length - 1) >> 1]!;
  const members = sunk.filter((row) => isExplained(row, typicalDb));
  return members.length < 2 ? null : { members, typicalDb };
}

function describeMargins(members: CarrierRow[]): string[] {
  const missing = members.filter((row) => row.presence === 'missing').length;
  const margins = members.flatMap((row) =>
    row.marginDb === null ? [] : [{ name: row.name, db: row.marginDb }],
  );
  const least = lowest(margins, ({ db }) => db);
  return [
    ...(missing > 0 ? [`${missing} ${missing === 1 ? 'carrier' : 'carriers'} cannot be found.`] : []),
    ...(least ? [`The least margin is ${formatQuantity(least.db, 1, 'dB')}, on ${least.name}.`] : []),
  ];
}

function describe(
  { members, typicalDb }: { members: CarrierRow[]; typicalDb: number },
  total: number,
): string {
  const count = `${members.length} of ${total} carriers`;
  if (typicalDb === Infinity) return `${count} have gone together.`;
  return [
    `${count} have lost about ${formatQuantity(typicalDb, 0, 'dB')} of level or C/N.`,
    ...describeMargins(members),
  ].join(' ');
}

/**
 * For each carrier that sinks with the whole path, or else with its transponder, the cause that they share.
 * A fade names the whole path's cause, which is returned as `faded`.
 */
export function sharedCauses(
  pathName: string,
  plan: Plan,
  watched: CarrierRow[],
  fade: PathFade | null,
): { causes: Map<string | null, AlarmText>; faded: AlarmText | undefined } {
  const causes = new Map<string | null, AlarmText>();
  const together = sunkTogether(watched);
  const inTransponders = (rows: CarrierRow[]): number => new Set(rows.map((row) => row.transponderId)).size;
  // One busy transponder can hold most of a path's carriers.
  const whole =
    together && inTransponders(together.members) >= Math.min(2, inTransponders(watched)) ? together : null;
  let faded: AlarmText | undefined;
  if (fade) {
    const members = watched.filter(
      (row) =>
        whole?.members.includes(row) ||
        ((row.sinkDb ?? Infinity) >= SUNK_IN_FADE_DB && isExplained(row, fade.sinkDb)),
    );
    faded = { ...fade.cause, detail: [fade.cause.detail, ...describeMargins(members)].join(' ') };
    for (const { plannedId } of members) causes.set(plannedId, faded);
  } else if (whole) {
    const cause = {
      key: WHOLE_PATH_SINKING,
      title: `${pathName}: carriers sinking together`,
      detail: describe(whole, watched.length),
      advice:
        'The cause is likely at this site: check for rain or snow, then the pointing, the LNB’s power and the cable.',
    };
    for (const { plannedId } of whole.members) causes.set(plannedId, cause);
  }

  for (const transponder of plan.transponders) {
    const rows = watched.filter((row) => row.transponderId === transponder.id && !causes.has(row.plannedId));
    const sunk = sunkTogether(rows);
    if (!sunk) continue;
    const cause = {
      key: `sinking/${transponder.id}`,
      title: `${pathName} / ${transponder.name}: carriers sinking together`,
      detail: describe(sunk, rows.length),
      advice: 'They share a transponder: check their uplink and its weather, and ask the satellite operator.',
      focus: bandOf(transponder),
    };
    for (const { plannedId } of sunk.members) causes.set(plannedId, cause);
  }
  return { causes, faded };
}
