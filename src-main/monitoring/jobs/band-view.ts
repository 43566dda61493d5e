import { analyzeSpectrum } from '@shared/carriers/analyze-spectrum';
import { UserError } from '@shared/errors';
import { readingsOf, subjectOn, type Reading } from '@shared/history/quantities';
import type { LineUp } from '@shared/line-up/line-up';
import { withoutOwnSignals } from '@shared/line-up/own-signals';
import { reportBand, type BandReport } from '@shared/plan/band-report';
import { planConditions, simulatedPlanCondition } from '@shared/plan/band-rules';
import { CarrierTracker } from '@shared/plan/carrier-tracker';
import { planInForce, type Plan } from '@shared/plan/plan';
import type { SignalPath, View } from '@shared/setup/setup';
import { bandAround, bandPower, sweptBand, type Band } from '@shared/spectrum/band-power';
import type { Trace } from '@shared/spectrum/trace';
import type { BeaconWindow } from './beacon-window';
import type { Circumstances, Findings, Monitor } from './monitor';

/** What a view of a band needs to know of its path. Both may change between sweeps. */
export interface BandSources {
  plan(): Plan;
  beacon(): BeaconWindow | undefined;
  openLineUp(): LineUp | undefined;
}

function readingsIn(path: SignalPath, trace: Trace, report: BandReport): Reading[] {
  return [
    ...readingsOf(path, { 'band.power': bandPower(trace, sweptBand(trace)) }),
    ...report.carriers.flatMap(({ plannedId: id, name, measured, ebN0Db, marginDb, beamCenterEirpDbw }) =>
      id === null || name === null || !measured
        ? []
        : readingsOf(subjectOn(path, { id, name }), {
            'carrier.center': measured.centerHz,
            'carrier.symbol-rate': measured.symbolRateHz,
            'carrier.power': measured.power,
            'carrier.esn0': measured.cnDb,
            'carrier.ebn0': ebN0Db,
            'carrier.margin': marginDb,
            'carrier.eirp': beamCenterEirpDbw,
          }),
    ),
    ...report.transponders.flatMap((row) =>
      readingsOf(subjectOn(path, row), {
        'transponder.occupied': row.occupiedPercent,
        'transponder.power': row.power,
      }),
    ),
    ...report.channels.flatMap((row) =>
      readingsOf(subjectOn(path, row), { 'channel.power': row.power, 'channel.density': row.densityPerHz }),
    ),
  ];
}

/** Finds every carrier in a band and reads it against the plan: as the path's wide view, or for a viewer's close look. */
export class BandView implements Monitor {
  readonly title: string;
  readonly revisitMs = null;
  readonly measureEveryMs = 1000;
  /** An average spans seconds already, and a plan has many readings. */
  readonly logEveryMs = 5000;
  /** Where the carriers last were, between their half-power points. */
  carrierTops: Band[] = [];
  private tracking: { plan: Plan; tracker: CarrierTracker } | null = null;

  constructor(
    readonly kind: 'wide' | 'look',
    private readonly path: SignalPath,
    private readonly settings: View,
    private readonly sources: BandSources,
  ) {
    this.title = kind === 'wide' ? 'wide view' : 'close look';
  }

  view(): View {
    return this.settings;
  }

  measure(trace: Trace, { standing, simulated }: Circumstances): Findings {
    const analysis = analyzeSpectrum(trace);
    if (analysis.problem !== null) throw new UserError(analysis.problem);
    const stored = this.sources.plan();
    const plan = planInForce(stored, simulated);
    if (this.tracking?.plan !== plan) this.tracking = { plan, tracker: new CarrierTracker(plan.carriers) };
    const beacon = this.sources.beacon()?.sighting() ?? null;
    const report = reportBand({ trace, analysis, plan, tracker: this.tracking.tracker, beacon });
    this.carrierTops = analysis.carriers.map(({ centerHz, symbolRateHz }) =>
      bandAround(centerHz, symbolRateHz),
    );
    const fade = this.sources.beacon()?.fade(standing) ?? null;
    const others = withoutOwnSignals(report, this.sources.openLineUp(), trace.timeMs ?? Infinity);
    return {
      result: null,
      report,
      readings: readingsIn(this.path, trace, report),
      conditions: [
        ...planConditions(this.path.name, plan, others, standing, fade),
        ...(plan === stored ? [] : [simulatedPlanCondition(this.path.name)]),
      ],
    };
  }
}
