import type { AlarmText, Condition, Standing } from '../alarms/alarm';
import type { Carrier } from '../carriers/types';
import { highest } from '../statistics';
import { formatFrequency, formatQuantity, formatSigned } from '../units/format';
import type { CarrierRow } from './band-report';
import { occupiedBand, type PlannedCarrier } from './plan';

/** `label` stands beside the carrier in a table, and `title` follows its name in an alarm. */
export const CARRIER_FAULTS = {
  missing: {
    label: 'Missing',
    title: 'carrier missing',
    advice:
      'Check with the station that transmits it. If the other carriers are down too, check the weather and the pointing.',
  },
  margin: {
    label: 'Low margin',
    title: 'low margin',
    advice:
      'Check for rain at both ends and check the pointing. More uplink power or a sturdier MODCOD restores it.',
  },
  interference: {
    label: 'Interference',
    title: 'interference on the carrier',
    advice: 'Zoom to the carrier, save the spectrum and report it to the satellite operator.',
  },
  eirp: {
    label: 'EIRP',
    title: 'EIRP out of tolerance',
    advice: 'Rain at this site cancels out of EIRP: check the uplink’s power and its weather.',
  },
  level: {
    label: 'Level',
    title: 'level out of tolerance',
    advice:
      'If the beacon has moved as much, check this site’s weather, pointing and LNB. If not, check the uplink.',
  },
  frequency: {
    label: 'Frequency',
    title: 'off frequency',
    advice:
      'If the beacon has moved as far, the LNB has drifted. If not, check the modulator and the BUC’s reference.',
  },
  bandwidth: {
    label: 'Bandwidth',
    title: 'wrong bandwidth',
    advice: 'Check the modulator’s symbol rate and roll-off against the booking.',
  },
} as const satisfies Record<string, { label: string; title: string; advice: string }>;

export type CarrierFault = keyof typeof CARRIER_FAULTS;

/** Before it clears, a frequency or a width has to come back by this share of its tolerance. */
const DEADBAND_SHARE = 0.2;
/** A faded carrier's shape is uncertain, and only an error this many sigmas past the tolerance counts. */
const SURE_SIGMAS = 3;

export function carrierAlarmKey(carrierId: string, fault: CarrierFault): string {
  return `carrier/${carrierId}/${fault}`;
}

const decibels = (value: number): string => formatQuantity(value, 1, 'dB');

/** Each fault that the carrier has, with its value against its limit. */
function findFaults(
  planned: PlannedCarrier,
  row: CarrierRow,
  measured: Carrier,
  { isRaised, deadbandDb }: Standing,
): Partial<Record<CarrierFault, string>> {
  const details: Partial<Record<CarrierFault, string>> = {};
  const stands = (fault: CarrierFault): boolean => isRaised(carrierAlarmKey(planned.id, fault));
  const beyond = (fault: CarrierFault, error: number, tolerance: number, sigma: number): boolean =>
    Math.abs(error) > (stands(fault) ? (1 - DEADBAND_SHARE) * tolerance : tolerance + SURE_SIGMAS * sigma);
  const checkLevel = (
    fault: CarrierFault,
    value: number | null,
    expected: number | null,
    toleranceDb: number,
    unit: string,
  ): void => {
    const limitDb = toleranceDb - (stands(fault) ? Math.min(deadbandDb, toleranceDb / 2) : 0);
    if (value === null || expected === null || Math.abs(value - expected) <= limitDb) return;
    details[fault] =
      `${formatQuantity(value, 1, unit)} against ${formatQuantity(expected, 1, unit)} ± ${decibels(toleranceDb)}.`;
  };
  checkLevel('level', measured.power, planned.powerDbm, planned.powerToleranceDb, 'dBm');
  checkLevel('eirp', row.beamCenterEirpDbw, planned.eirpDbw, planned.eirpToleranceDb, 'dBW');

  if (row.marginDb !== null && row.marginDb < planned.minMarginDb + (stands('margin') ? deadbandDb : 0)) {
    details.margin = `Margin ${decibels(row.marginDb)} against a minimum of ${decibels(planned.minMarginDb)}, at Es/N0 ${decibels(measured.cnDb)}.`;
  }

  const offsetHz = measured.centerHz - planned.centerHz;
  if (beyond('frequency', offsetHz, planned.frequencyToleranceHz, measured.centerSigmaHz)) {
    details.frequency = `${formatSigned(offsetHz / 1e3, 0, 'kHz')} from ${formatFrequency(planned.centerHz)}, against ± ${formatFrequency(planned.frequencyToleranceHz)}.`;
  }

  const tolerance = planned.bandwidthTolerancePercent / 100;
  const against = `± ${planned.bandwidthTolerancePercent} %`;
  const rateSigma = measured.symbolRateSigmaHz / planned.symbolRateHz;
  const plannedHz = planned.symbolRateHz * (1 + planned.rollOff);
  if (beyond('bandwidth', measured.symbolRateHz / planned.symbolRateHz - 1, tolerance, rateSigma)) {
    const rate = formatFrequency(measured.symbolRateHz, measured.symbolRateSigmaHz, 'sym/s');
    details.bandwidth = `Symbol rate ${rate} against ${formatFrequency(planned.symbolRateHz, undefined, 'sym/s')} ${against}.`;
  } else {
    // Skirts that are too wide reach into the neighbours. Steeper ones than planned harm no one.
    const excess = Math.max(0, measured.occupiedBandwidthHz / plannedHz - 1);
    if (beyond('bandwidth', excess, tolerance, Math.hypot(rateSigma, measured.rollOffSigma))) {
      details.bandwidth = `It occupies ${formatFrequency(measured.occupiedBandwidthHz, plannedHz / 100)} against ${formatFrequency(plannedHz)} ${against}.`;
    }
  }

  const worst = highest(measured.intrusions, ({ excessDb }) => excessDb);
  if (worst) {
    details.interference = `A ${worst.kind} at ${formatFrequency(worst.frequencyHz, worst.widthHz / 2)} stands ${decibels(worst.excessDb)} above the carrier’s top.`;
  }
  return details;
}

/** Faults that a fade or a failure common to several carriers can account for. */
function isSinking(fault: CarrierFault, planned: PlannedCarrier, row: CarrierRow): boolean {
  if (fault === 'level') return row.measured!.power! < planned.powerDbm!;
  if (fault === 'eirp') return row.beamCenterEirpDbw! < planned.eirpDbw!;
  return fault === 'missing' || fault === 'margin';
}

export function carrierConditions(
  pathName: string,
  {
    planned,
    row,
    sharedCause,
  }: { planned: PlannedCarrier; row: CarrierRow; sharedCause: AlarmText | undefined },
  standing: Standing,
): Condition[] {
  const rate = formatFrequency(planned.symbolRateHz, undefined, 'sym/s');
  const missing = `No carrier of ${rate} is found at ${formatFrequency(planned.centerHz)}.`;
  const details = row.measured
    ? findFaults(planned, row, row.measured, standing)
    : row.presence === 'missing'
      ? { missing }
      : {};
  return (Object.entries(details) as [CarrierFault, string][]).map(([fault, detail]) => ({
    kind: `carrier-${fault}`,
    key: carrierAlarmKey(planned.id, fault),
    title: `${pathName} / ${planned.name}: ${CARRIER_FAULTS[fault].title}`,
    detail,
    advice: CARRIER_FAULTS[fault].advice,
    focus: occupiedBand(planned),
    extent: Number(fault === 'missing'),
    cause: isSinking(fault, planned, row) ? sharedCause : undefined,
  }));
}
