import { UserError } from '@shared/errors';
import { fadeSettingsOf, fadeSettingsSchema } from '@shared/fade/settings';
import {
  fadeSystemNoiseK,
  savedResultsSchema,
  type ReceiverRecord,
  type SavedResults,
  type YResult,
  type YRun,
} from '@shared/receiver/measurement';
import { readAntennaGain } from '../antenna/antenna-store';
import type { Documents } from '../history/tables/documents';
import type { Station } from '../monitoring/station';

const keyOf = (pathId: string, simulated: boolean): string =>
  `receiver/${pathId}/${simulated ? 'simulated' : 'measured'}`;

function readResults(documents: Documents, pathId: string, simulated: boolean): SavedResults {
  return documents.read(keyOf(pathId, simulated), savedResultsSchema)?.value ?? { system: null, lnb: null };
}

export function readRecord(documents: Documents, pathId: string, simulated: boolean): ReceiverRecord {
  return {
    ...readResults(documents, pathId, simulated),
    patternGain: readAntennaGain(documents, pathId, simulated),
  };
}

/** Returns the Ts that the fade methods were given, if any. */
export function saveResult(
  station: Station,
  pathId: string,
  { method, simulated }: YRun,
  result: YResult,
): number | null {
  // A path has one Ts, which would outlast a simulator that stands in for the user's analyzer.
  const setsTs = method === 'system' && (station.kind === 'demo' || !simulated);
  const systemNoiseK = setsTs ? fadeSystemNoiseK(result) : null;
  const { fadeSettings, history } = station;
  if (systemNoiseK !== null) {
    const fault = fadeSettingsSchema.shape.systemNoiseK.safeParse(systemNoiseK).error?.issues[0];
    if (fault) throw new UserError(`The fade methods cannot take ${systemNoiseK} K as Ts. ${fault.message}`);
    fadeSettings.replace({
      ...fadeSettings.value,
      [pathId]: { ...fadeSettingsOf(fadeSettings.value, pathId), systemNoiseK },
    });
  }
  history.documents.write(keyOf(pathId, simulated), {
    ...readResults(history.documents, pathId, simulated),
    [method]: result,
  });
  return systemNoiseK;
}
