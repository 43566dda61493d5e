import type { Carrier, CarrierShape } from '../carriers/types';
import { unusedName } from '../setup/defaults';
import { newId } from '../setup/fields';
import type { Band } from '../spectrum/band-power';
import { lowest } from '../statistics';
import { SURE_CARRIER_CN_DB, type BandReport, type CarrierRow } from './band-report';
import { guessTransponders } from './group-transponders';
import { newCarrier, transponderAt, type Plan, type PlannedCarrier } from './plan';

/** A carrier narrower than this is measured too roughly to be held to the result. */
const MIN_ALARMED_RBWS = 5;
const STANDARD_ROLL_OFFS = [0.05, 0.1, 0.15, 0.2, 0.25, 0.35];

/** The roundest figure within two sigmas: carriers are booked at round frequencies and rates. */
function roundWithin(value: number, sigma: number): number {
  for (let step = 10 ** Math.floor(Math.log10(value)); step >= 1; step /= 10) {
    for (const each of [step, step / 2]) {
      const rounded = each * Math.round(value / each);
      if (Math.abs(rounded - value) <= 2 * sigma) return rounded;
    }
  }
  return Math.round(value);
}

function bookedShape(carrier: Carrier): CarrierShape {
  const away = (rollOff: number): number => Math.abs(rollOff - carrier.rollOff);
  const nearest = lowest(STANDARD_ROLL_OFFS, away)!;
  return {
    centerHz: roundWithin(carrier.centerHz, carrier.centerSigmaHz),
    symbolRateHz: roundWithin(carrier.symbolRateHz, carrier.symbolRateSigmaHz),
    rollOff:
      away(nearest) <= Math.max(0.05, 2 * carrier.rollOffSigma)
        ? nearest
        : Number(carrier.rollOff.toFixed(2)),
  };
}

const toTenth = (db: number | null): number | null => (db === null ? null : Math.round(10 * db) / 10);

/** Fills the expectations that are blank. What the user has typed stays. */
function withLevels(planned: PlannedCarrier, row: CarrierRow | undefined): PlannedCarrier {
  const siteEirpDbw = row?.siteEirpDbw ?? null;
  return {
    ...planned,
    powerDbm: planned.powerDbm ?? toTenth(row?.measured?.power ?? null),
    eirpDbw: planned.eirpDbw ?? toTenth(siteEirpDbw === null ? null : siteEirpDbw + planned.beamOffsetDb),
  };
}

/** The plan with every whole, sure carrier and every tone of the report added to it. Nothing is removed. */
export function learnPlan(plan: Plan, report: BandReport, swept: Band, rbwHz: number): Plan {
  const carriers = plan.carriers.map((planned) =>
    withLevels(
      planned,
      report.carriers.find((row) => row.plannedId === planned.id),
    ),
  );
  const added: PlannedCarrier[] = [];
  for (const row of report.carriers) {
    if (
      row.plannedId !== null ||
      !row.measured ||
      row.measured.cutBySpan ||
      row.measured.cnDb < SURE_CARRIER_CN_DB
    )
      continue;
    const name = unusedName(`Carrier ${carriers.length + added.length + 1}`, [...carriers, ...added]);
    const alarmed = row.measured.symbolRateHz >= MIN_ALARMED_RBWS * rbwHz;
    added.push(withLevels({ ...newCarrier(name, bookedShape(row.measured)), alarmed }, row));
  }

  const homeless = added.filter(({ centerHz }) => !transponderAt(plan.transponders, centerHz));
  const transponders = [...plan.transponders, ...guessTransponders(homeless, plan.transponders, swept)];
  for (const carrier of added)
    carrier.transponderId = transponderAt(transponders, carrier.centerHz)?.id ?? null;

  const tones = [...plan.tones];
  for (const { frequencyHz } of report.tones.filter((tone) => tone.name === null)) {
    tones.push({
      id: newId('tone'),
      name: unusedName(`Tone ${tones.length + 1}`, tones),
      centerHz: 1e3 * Math.round(frequencyHz / 1e3),
    });
  }
  return { ...plan, transponders, tones, carriers: [...carriers, ...added] };
}
