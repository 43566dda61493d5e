import type { BeaconResult } from '../api/state';
import type { FadeSettings } from '../fade/settings';
import type { CarrierRow } from '../plan/band-report';
import { parseModcod } from '../plan/modcod';
import type { Plan } from '../plan/plan';
import { lookAngles } from '../pointing/look-angles';
import { linkOfPath, type PredictionSettings } from '../propagation/path-prediction';
import type { ReceiverRecord } from '../receiver/measurement';
import type { ReceivePath, Setup } from '../setup/setup';
import { highest } from '../statistics';
import { occupiedBandwidthHz } from '../transmit/mask';
import { toDb } from '../units/decibels';
import { formatUtcDateTime, formatUtcTime } from '../units/format';
import type { FieldValue } from './calculator';
import type { KnownName, KnownValues } from './known-values';
import { neededEsN0Db } from './modcod-fields';

type Values = Partial<Record<KnownName, FieldValue | null>>;

function from(source: string, values: Values, live = false): KnownValues {
  const given = Object.entries(values).filter(([, value]) => value !== null && value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, { value, source, live }]));
}

const read = (timeMs: number, values: Values): KnownValues =>
  from(`Live, ${formatUtcTime(timeMs)} UTC`, values, true);
const measured = (timeMs: number, values: Values): KnownValues =>
  from(`From the result of ${formatUtcDateTime(timeMs).slice(0, 10)}`, values);

export function siteValues(
  { latitudeDeg, longitudeDeg, heightM }: Setup['site'],
  path: ReceivePath | undefined,
): KnownValues {
  const satelliteLongitudeDeg = path?.satelliteLongitudeDeg ?? null;
  const heightKm = heightM === null ? null : heightM / 1000;
  const look =
    latitudeDeg === null || longitudeDeg === null || satelliteLongitudeDeg === null
      ? null
      : lookAngles({ latitudeDeg, longitudeDeg, heightKm: heightKm ?? 0 }, satelliteLongitudeDeg);
  return from('From Setup', {
    ...{ latitudeDeg, longitudeDeg, heightKm, satelliteLongitudeDeg, frequencyHz: path?.beacon?.frequencyHz },
    ...(look && look.elevationDeg >= 0 && { elevationDeg: look.elevationDeg, rangeKm: look.rangeKm }),
  });
}

export function rainValues(
  site: Setup['site'],
  path: ReceivePath,
  settings: PredictionSettings,
): KnownValues {
  const link = linkOfPath(site, path, settings);
  if ('lacking' in link) return {};
  const { rainRateMmPerH, rainHeightKm } = settings;
  return {
    ...from('Rough guess from the latitude', {
      rainRateMmPerH: link.rainRateMmPerH,
      rainHeightKm: link.rainHeightKm,
    }),
    ...from('From fade statistics', {
      rainRateMmPerH,
      rainHeightKm,
      tiltDeg: link.tiltDeg,
      rainDb: settings.marginDb,
    }),
  };
}

/** A measured system temperature comes before that of the fade settings. */
export function receiverValues(
  { systemNoiseK, mediumK }: FadeSettings,
  { system, lnb, patternGain }: ReceiverRecord,
): KnownValues {
  const antennaK = system && lnb && system.noiseK.value - lnb.noiseK.value;
  const gains = [patternGain, system?.gainDbi && { timeMs: system.timeMs, gainDbi: system.gainDbi.value }];
  const newestGain = highest(
    gains.flatMap((gain) => gain ?? []),
    ({ timeMs }) => timeMs,
  );
  return {
    ...from('From fade settings', { systemNoiseK, mediumK }),
    ...(lnb &&
      measured(lnb.timeMs, {
        lnbK: lnb.noiseK.value,
        diodeYDb: lnb.yDb,
        hotK: lnb.hotK,
        coldK: lnb.ambientK,
        analyzerK: lnb.analyzerK,
      })),
    ...(system &&
      measured(system.timeMs, {
        ...{ systemNoiseK: system.noiseK.value, skyYDb: system.yDb, absorberK: system.ambientK },
        ...{ analyzerK: system.analyzerK, antennaK: antennaK !== null && antennaK >= 1 ? antennaK : null },
      })),
    ...(newestGain &&
      from(`Saved ${formatUtcDateTime(newestGain.timeMs).slice(0, 10)}`, { gainDbi: newestGain.gainDbi })),
  };
}

/** `sighting` is null unless the reading is fresh and sound. */
export function beaconValues(
  plan: Plan,
  sighting: { result: BeaconResult; timeMs: number } | null,
): KnownValues {
  const { beaconEirpDbw, beaconBeamOffsetDb, beaconPolarisationLossDb } = plan;
  return {
    ...from('From the plan', { beaconEirpDbw, beaconBeamOffsetDb, beaconPolarisationLossDb }),
    ...(sighting && read(sighting.timeMs, { beaconDbm: sighting.result.tone?.levelDbm })),
  };
}

/** For a budget of the beacon itself. */
export function beaconAsSignal({
  beaconEirpDbw,
  beaconBeamOffsetDb,
  beaconPolarisationLossDb,
}: Plan): KnownValues {
  return from('From the plan', {
    eirpDbw: beaconEirpDbw === null ? null : beaconEirpDbw - beaconBeamOffsetDb - beaconPolarisationLossDb,
  });
}

/** What the plan says of a carrier. */
export function plannedValues(plan: Plan, plannedId: string): KnownValues {
  const planned = plan.carriers.find(({ id }) => id === plannedId);
  if (!planned) return {};
  const { centerHz, symbolRateHz, rollOff, overheadPercent, beamOffsetDb } = planned;
  const allowanceDb = plan.implementationAllowanceDb;
  const values: Values = {
    frequencyHz: centerHz,
    symbolRateHz,
    rollOff,
    overheadPercent,
    beamOffsetDb,
    allowanceDb,
  };
  values.bandwidthHz = occupiedBandwidthHz(symbolRateHz, rollOff);
  const modcod = parseModcod(planned.modcod);
  if (typeof modcod !== 'string') {
    const [fec, modulation, standard] = modcod.name.split(' ').reverse();
    const bits = modcod.informationBitsPerSymbol;
    const neededDb = neededEsN0Db(modcod, allowanceDb);
    Object.assign(values, {
      fec,
      modulation,
      standard,
      informationRateBps: symbolRateHz * bits,
      neededEsN0Db: neededDb,
    });
    values.neededEbN0Db = neededDb === null ? null : neededDb - toDb(bits);
  }
  return from('From the plan', values);
}

/** From a fresh report. A planned carrier's shape is left to the plan, which has it exactly. */
export function carrierValues(
  { measured: carrier, plannedId, ebN0Db, siteEirpDbw }: CarrierRow,
  timeMs: number,
): KnownValues {
  if (!carrier) return {};
  const { centerHz, symbolRateHz, rollOff, occupiedBandwidthHz: bandwidthHz } = carrier;
  return read(timeMs, {
    ...{
      markerDb: carrier.cPlusNOverNDb,
      powerDbm: carrier.power,
      n0DbmPerHz: carrier.n0PerHz,
      ebN0Db,
      eirpDbw: siteEirpDbw,
    },
    ...(plannedId === null && { frequencyHz: centerHz, symbolRateHz, rollOff, bandwidthHz }),
  });
}
