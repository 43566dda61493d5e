import type { AlarmText, Condition, Standing } from '../alarms/alarm';
import { WHOLE_PATH_SINKING, type PathFade } from '../plan/sinking';
import type { Figure } from '../transmit/result';
import { formatQuantity, formatSigned } from '../units/format';
import { LEAST_BOUND_DB, type FadeAssessment } from './assessment';
import { CAUSE_WORDS } from './cause';
import type { FadeSettings } from './settings';
import type { UplinkAdvice } from './uplink-advice';

const FADE_KEY = 'fade';
const HEADROOM_KEY = 'advice-over-headroom';

/** A bound is rounded down, so that it stays true. */
export function describeDepth({ valueDb, atLeast }: Figure): string {
  if (atLeast && valueDb < LEAST_BOUND_DB) return 'not known';
  return atLeast
    ? `deeper than ${formatQuantity(Math.floor(valueDb), 0, 'dB')}`
    : formatQuantity(valueDb, 1, 'dB');
}

function describeFade({ cause, depth, byBeacon, cn0DropDb }: FadeAssessment): string {
  if (byBeacon.atLeast) return `The beacon is lost: the fade is ${describeDepth(depth ?? byBeacon)}.`;
  if (cause === 'sun-transit') return `C/N0 is down ${formatQuantity(cn0DropDb, 1, 'dB')}.`;
  if (cause === 'gain-drift') return `The gain has moved by ${formatSigned(-byBeacon.valueDb, 1, 'dB')}.`;
  return `The beacon is down ${describeDepth(depth ?? byBeacon)} and its C/N0 ${formatQuantity(cn0DropDb, 1, 'dB')}.`;
}

/**
 * A fade as the cause of carrier alarms, and as an alarm itself once it is deep enough. It has the key of
 * carriers that sink together, so that it is one alarm whichever is noticed first.
 */
export function fadeOnPath(
  pathName: string,
  fade: FadeAssessment,
  settings: FadeSettings,
  standing: Standing,
): PathFade | null {
  const { cause, byBeacon, cn0DropDb } = fade;
  // With no noise to vouch for it, a lost beacon may only have been switched off, and has its own alarm.
  const unexplained = byBeacon.atLeast && cause !== 'rain' && cause !== 'obstacle' && cause !== 'sun-transit';
  if (cause === null || unexplained) return null;
  const { title, advice } = CAUSE_WORDS[cause];
  const text: AlarmText = {
    key: WHOLE_PATH_SINKING,
    title: `${pathName}: ${title}`,
    detail: describeFade(fade),
    advice,
  };
  const sizes = { 'sun-transit': cn0DropDb, 'gain-drift': Math.abs(byBeacon.valueDb) };
  const sizeDb =
    cause === 'sun-transit' || cause === 'gain-drift' ? sizes[cause] : (fade.depth ?? byBeacon).valueDb;
  const limitDb = settings.alarmDepthDb - (standing.isRaised(FADE_KEY) ? standing.deadbandDb : 0);
  const limit = formatQuantity(settings.alarmDepthDb, 1, 'dB');
  const own: Condition = {
    ...text,
    kind: 'fade',
    key: FADE_KEY,
    title: `${pathName}: beacon ${limit} or more from clear sky`,
  };
  return {
    cause: text,
    sinkDb: byBeacon.atLeast ? Infinity : Math.max(cn0DropDb, byBeacon.valueDb),
    condition: byBeacon.atLeast || sizeDb >= limitDb ? own : null,
  };
}

export function describeHeadroomWarning({ valueDb, headroom, exceedsHeadroom }: UplinkAdvice): string | null {
  if (!headroom || !exceedsHeadroom) return null;
  const [advised, allowed] = [valueDb, Math.max(0, headroom.valueDb)].map((db) =>
    formatQuantity(db, 1, 'dB'),
  );
  const limit = { mask: 'transmit mask', power: 'power limit', intermodulation: 'intermodulation limit' }[
    headroom.limitedBy
  ];
  return headroom.atLeast
    ? `${advised} more may break the ${limit} of ${headroom.uplinkName}: only ${allowed} of headroom can be proved.`
    : `${advised} more would break the ${limit} of ${headroom.uplinkName}, which has ${allowed} of headroom.`;
}

export function adviceConditions(
  pathName: string,
  advice: UplinkAdvice | null,
  settings: FadeSettings,
): Condition[] {
  const detail = advice && settings.advice.headroomAlarm ? describeHeadroomWarning(advice) : null;
  if (detail === null) return [];
  return [
    {
      kind: 'uplink-advice',
      key: HEADROOM_KEY,
      title: `${pathName}: uplink power advice exceeds the headroom`,
      detail,
      advice: 'Add no more than the headroom. A sturdier MODCOD or a lower rate makes up the rest.',
    },
  ];
}

export function clearSkyOutdated(pathName: string, changes: string[]): Condition {
  return {
    kind: 'clear-sky',
    key: 'clear-sky',
    title: `${pathName}: clear-sky reference out of date`,
    detail: `Changed since it was set: ${changes.join(', ')}.`,
    advice:
      'Set clear sky again on the Fade screen, or let it be learned. Until then fades are not fully measured.',
  };
}
