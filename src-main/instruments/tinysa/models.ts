import type { AnalyzerIdentity } from '@shared/instruments/sweep-settings';
import { LinkError } from '../analyzer';
import { SIMULATOR_MODEL } from '../simulator-model';

export const ULTRA_RBWS_HZ = [200, 1e3, 3e3, 10e3, 30e3, 100e3, 300e3, 600e3, 850e3];
/** The basic model takes any value from 2 kHz, and tells what it made of it. */
export const BASIC_RBWS_HZ = [3e3, 10e3, 30e3, 100e3, 300e3, 600e3];

export const RANGES = {
  ultra: { lowHz: 100e3, highHz: 5e9 },
  ultraOff: { lowHz: 100e3, highHz: 800e6 },
  basicLow: { lowHz: 100e3, highHz: 350e6 },
  basicHigh: { lowHz: 240e6, highHz: 959e6 },
};

export interface Unit {
  identity: AnalyzerIdentity;
  isUltra: boolean;
}

/** A NanoVNA has the same USB id and the same prompt, so only `version` tells. */
export function identify(versionLines: string[], portName: string): Unit {
  const [, family, firmware = ''] =
    versionLines.map((line) => /^(tinySA4?)_(.*)/.exec(line)).find(Boolean) ?? [];
  if (family === undefined) {
    const answer = versionLines.join(' ').slice(0, 80);
    const verdict = /nanovna/i.test(answer)
      ? 'is a NanoVNA, not a tinySA'
      : 'is not a tinySA, and may be a NanoVNA';
    throw new LinkError(`The device on ${portName} ${verdict}: its version is ${JSON.stringify(answer)}.`);
  }
  const isUltra = family === 'tinySA4';
  const simulated = firmware === SIMULATOR_MODEL;
  const identity = simulated
    ? { model: SIMULATOR_MODEL, serialNumber: '', firmware: null, simulated }
    : { model: isUltra ? 'tinySA Ultra' : 'tinySA', serialNumber: '', firmware, simulated };
  return { identity, isUltra };
}

/** A model, not a measurement: a fixed time to step, and a filter that settles in four over its width. */
export function modelledPointMs(rbwHz: number): number {
  return 0.4 + 4000 / rbwHz;
}
