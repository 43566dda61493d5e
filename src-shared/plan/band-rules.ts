import type { Condition, Standing } from '../alarms/alarm';
import { formatFrequency, formatQuantity } from '../units/format';
import { SURE_CARRIER_CN_DB, type BandReport } from './band-report';
import { carrierConditions } from './carrier-rules';
import { bandOf, holds, type Plan, type Transponder } from './plan';
import { sharedCauses, type PathFade } from './sinking';

const LISTED = 3;

function listOf(items: string[]): string {
  return (
    items.slice(0, LISTED).join('; ') + (items.length > LISTED ? `; and ${items.length - LISTED} more.` : '.')
  );
}

/** One alarm for a band's stray carriers and one for its stray tones, however they drift or multiply. */
function strayConditions(
  pathName: string,
  transponder: Transponder,
  report: BandReport,
  standing: Standing,
): Condition[] {
  const band = bandOf(transponder);
  const keyOf = (kind: string): string => `unplanned-${kind}/${transponder.id}`;
  const leastCnDb = SURE_CARRIER_CN_DB - (standing.isRaised(keyOf('carrier')) ? standing.deadbandDb : 0);
  const strays = {
    carrier: report.carriers
      .flatMap((row) =>
        row.plannedId === null && row.measured && holds(band, row.shape.centerHz) ? [row.measured] : [],
      )
      .filter(({ cnDb }) => cnDb >= leastCnDb)
      .map(({ symbolRateHz, centerHz, cnDb }) => {
        const [rate, center] = [
          formatFrequency(symbolRateHz, symbolRateHz / 20, 'sym/s'),
          formatFrequency(centerHz, symbolRateHz / 20),
        ];
        return `${rate} at ${center}, Es/N0 ${formatQuantity(cnDb, 0, 'dB')}`;
      }),
    tone: report.tones
      .filter((tone) => tone.name === null && holds(band, tone.frequencyHz))
      .map(
        (tone) =>
          `${formatFrequency(tone.frequencyHz, 10e3)}, ${formatQuantity(tone.snDb, 0, 'dB')} above the noise`,
      ),
  };
  return Object.entries(strays)
    .filter(([, found]) => found.length > 0)
    .map(([kind, found]) => ({
      key: keyOf(kind),
      kind: 'unplanned',
      title: `${pathName} / ${transponder.name}: unplanned ${kind}`,
      detail: listOf(found),
      advice:
        'If it is booked, add it to the plan. If not, save the spectrum and report it to the satellite operator.',
      focus: band,
      extent: found.length,
    }));
}

/** Silence about a carrier must not be mistaken for good news. */
function uncheckedCondition(pathName: string, reasons: string[]): Condition {
  return {
    key: 'unchecked-carriers',
    kind: 'carriers-unchecked',
    title: `${pathName}: planned carriers cannot be checked`,
    detail: listOf(reasons),
    advice:
      'Widen the band or narrow its RBW in Setup, or switch these carriers’ alarms off in the plan. After a change of LO, check the plan’s frequencies.',
  };
}

export function simulatedPlanCondition(pathName: string): Condition {
  return {
    ...uncheckedCondition(pathName, ['The plan was learned from the simulator']),
    advice: 'Learn it again from this analyzer, or correct and save it on the Plan screen.',
  };
}

export function planConditions(
  pathName: string,
  plan: Plan,
  report: BandReport,
  standing: Standing,
  fade: PathFade | null = null,
): Condition[] {
  const rows = new Map(report.carriers.map((row) => [row.plannedId, row]));
  const alarmed = plan.carriers
    .filter((planned) => planned.alarmed)
    .map((planned) => ({ planned, row: rows.get(planned.id)! }));
  const unchecked = alarmed.flatMap(({ planned: { name }, row: { presence } }) => {
    if (presence === 'outside') return [`${name} lies outside the sweep`];
    return presence === 'unresolved' ? [`${name} is too narrow for the RBW`] : [];
  });
  const checked = alarmed
    .map(({ row }) => row)
    .filter(({ presence }) => presence === 'present' || presence === 'missing');
  const { causes, faded } = sharedCauses(pathName, plan, checked, fade);
  return [
    ...(fade?.condition ? [{ ...fade.condition, cause: faded }] : []),
    ...alarmed.flatMap((each) =>
      carrierConditions(pathName, { ...each, sharedCause: causes.get(each.planned.id) }, standing),
    ),
    ...plan.transponders
      .filter(({ watched }) => watched)
      .flatMap((each) => strayConditions(pathName, each, report, standing)),
    ...(unchecked.length > 0 ? [uncheckedCondition(pathName, unchecked)] : []),
  ];
}
