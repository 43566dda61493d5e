import { describeDepth } from '../fade/rules';
import { formatBytes } from '../history/retention';
import type { Figure } from '../transmit/result';
import { formatDuration, formatFrequency, formatQuantity, formatUtcDateTime } from '../units/format';
import type { Condition } from './alarm';

export function analyzerLost(name: string, cause: string): Condition {
  return {
    kind: 'analyzer-lost',
    key: 'lost',
    title: `${name}: no data`,
    detail: cause,
    advice:
      'Check the analyzer’s power and cable, and its address in Setup. Clearsky keeps trying to reconnect.',
  };
}

export function analyzerUnsteady(name: string, breaks: number, withinMs: number): Condition {
  return {
    kind: 'analyzer-unsteady',
    key: 'unsteady',
    title: `${name}: link keeps breaking`,
    detail: `It has broken ${breaks} times in ${formatDuration(withinMs)}.`,
    advice: 'Check the cable and the network, and that no other program is using the analyzer.',
  };
}

export function monitoringPaused(name: string, purpose: string): Condition {
  return {
    kind: 'paused',
    key: 'paused',
    title: `${name}: monitoring paused`,
    detail: `The analyzer is in use for ${purpose}, so nothing else on it is measured or alarmed.`,
    advice: 'If nobody is working at the dish, choose Resume monitoring.',
  };
}

export function analyzerOverloaded(
  name: string,
  sweeps: { name: string; referenceLevelDbm: number }[],
): Condition {
  const levels = sweeps.map(
    (sweep) => `${formatQuantity(sweep.referenceLevelDbm, 0, 'dBm')} in ${sweep.name}`,
  );
  return {
    kind: 'overload',
    key: 'overload',
    title: `${name}: overloaded`,
    detail: `The input exceeds the reference level of ${levels.join(', ')}. Nothing is logged or judged from these.`,
    advice:
      'Check whether a signal has grown, such as an amplifier’s drive. Then raise the reference level or fit an attenuator.',
  };
}

export function sweepRefused(jobName: string, cause: string): Condition {
  return {
    kind: 'not-measured',
    key: 'refused',
    title: `${jobName}: not being measured`,
    detail: cause,
    advice: 'Check in Setup that the frequencies, the LO and the reference level suit this analyzer.',
  };
}

export function loggingFailed(cause: string): Condition {
  return {
    kind: 'logging',
    key: 'logging',
    title: 'The history cannot be written',
    detail: cause,
    advice: 'Free some space on the disk that holds the data folder. Monitoring goes on meanwhile.',
  };
}

export interface SetAside {
  file: string;
  cause: string;
  /** The file from which the set-up was recovered. */
  setupFrom: string | null;
}

export const SET_ASIDE_KEY = 'set-aside';

export function historySetAside({ file, cause, setupFrom }: SetAside): Condition {
  const source = setupFrom === file ? 'from it' : `from the backup ${setupFrom}`;
  const recovery =
    setupFrom === null ? 'No set-up could be recovered.' : `The set-up was recovered ${source}.`;
  return {
    kind: 'history-damaged',
    key: SET_ASIDE_KEY,
    title: 'The history was damaged, and a new one has begun',
    detail: `The old file is kept as ${file} (${cause}). ${recovery}`,
    advice:
      'Check the set-up, plans and references, and the health of the disk. Acknowledging clears this alarm.',
  };
}

export function historyOverLimit(excess: { usedBytes: number; limitBytes: number }): Condition {
  return {
    kind: 'history-size',
    key: 'over-limit',
    title: 'The history is over its size limit',
    detail: `It takes ${formatBytes(excess.usedBytes)} of ${formatBytes(excess.limitBytes)}, and all that is left is protected or recent. Logging goes on.`,
    advice: 'Under Sessions, raise the limit on the Storage tab, or export and delete named sessions.',
  };
}

export function pruningFailed(cause: string): Condition {
  return {
    kind: 'history-size',
    key: 'pruning',
    title: 'Old history cannot be removed',
    detail: cause,
    advice: 'Check the disk that holds the data folder. Clearsky tries again every few minutes.',
  };
}

export function clockSetBack(untilMs: number): Condition {
  return {
    kind: 'clock-back',
    key: 'clock-back',
    title: 'The clock is behind the history',
    detail: `The time until ${formatUtcDateTime(untilMs)} UTC is already logged. Until then trends, replay and exports show the earlier data, and new readings are kept apart.`,
    advice: 'Check the computer’s clock. Live figures and alarms are not affected.',
  };
}

export function beaconLost(
  pathName: string,
  centerHz: number,
  spanHz: number,
  depth?: Figure | null,
): Condition {
  const bound = depth?.atLeast ? ` If it is there, its fade is ${describeDepth(depth)}.` : '';
  return {
    kind: 'beacon-lost',
    key: 'beacon-lost',
    title: `${pathName}: beacon lost`,
    detail: `It is not within ±${formatFrequency(spanHz / 2)} of ${formatFrequency(centerHz, 1e3)}, and a wider search goes on.${bound}`,
    advice: 'Check the weather, the pointing and the LNB’s power, and the beacon’s frequency in Setup.',
  };
}
