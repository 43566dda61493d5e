import { findOverlaid, remeasureCarriers } from '../carriers/remeasure';
import type { Carrier, CarrierShape } from '../carriers/types';
import { coversBand, bandAround } from '../spectrum/band-power';
import type { Trace } from '../spectrum/trace';
import { median } from '../statistics';
import { holds, occupiedBand, type PlannedCarrier } from './plan';
import { UsualLevels } from './usual-levels';

/** `outside` and `unresolved` say that this trace cannot tell whether the carrier is there. */
type Presence = 'present' | 'missing' | 'outside' | 'unresolved';

export interface Sighting {
  planned: PlannedCarrier;
  presence: Presence;
  measured: Carrier | null;
  /** How far it is below its usual self, in power or in C/N, whichever is more. */
  sinkDb: number | null;
  usualCnDb: number | null;
}

interface Likeness {
  /** As a share of the symbol rate. */
  maxShift: number;
  maxRateRatio: number;
}

/** Surely the same carrier. */
const CLOSE: Likeness = { maxShift: 0.25, maxRateRatio: 1.25 };
/** The same booking, come up at the wrong frequency or rate. Anything less alike is a stranger in its slot. */
const LOOSE: Likeness = { maxShift: 0.6, maxRateRatio: 2.5 };

/** A carrier narrower than this many RBWs, or points, has no shape to measure. */
const MIN_RESOLUTIONS = 3;
/** A hump this low, which has sunk this much further than the other carriers, is an empty transponder's pedestal. */
const MAX_PEDESTAL_CN_DB = 2;
const MAX_LONE_DROP_DB = 10;
/** The median of fewer shifts may be that of a single disturbed carrier. */
const MIN_DRIFT_WITNESSES = 3;

function distance(known: CarrierShape, found: Carrier, likeness: Likeness, toleranceHz: number): number {
  const shiftHz = Math.abs(found.centerHz - known.centerHz);
  const reachHz = likeness.maxShift * known.symbolRateHz + (likeness === LOOSE ? toleranceHz : 0);
  if (shiftHz > reachHz) return Infinity;
  const rateRatio = Math.max(
    found.symbolRateHz / known.symbolRateHz,
    known.symbolRateHz / found.symbolRateHz,
  );
  return rateRatio <= likeness.maxRateRatio ? shiftHz / known.symbolRateHz + Math.log(rateRatio) : Infinity;
}

function whyUnseen(trace: Trace, shape: CarrierShape): Presence | null {
  if (!coversBand(trace, bandAround(shape.centerHz, shape.symbolRateHz))) return 'outside';
  return shape.symbolRateHz < MIN_RESOLUTIONS * Math.max(trace.stepHz, trace.settings.rbwHz ?? 0)
    ? 'unresolved'
    : null;
}

/** Keeps each planned carrier's identity from trace to trace, as it drifts, fades, goes and comes back. */
export class CarrierTracker {
  /** Where each carrier was last seen clearly. */
  private readonly shapes = new Map<PlannedCarrier, CarrierShape>();
  private readonly levels: Map<PlannedCarrier, UsualLevels>;

  constructor(private readonly carriers: PlannedCarrier[]) {
    this.levels = new Map(carriers.map((planned) => [planned, new UsualLevels(planned.powerDbm)]));
  }

  /** Gives the blindly `found` carriers their names, and looks again for planned ones that are not among them. */
  identify(trace: Trace, found: Carrier[]): { sightings: Sighting[]; unplanned: Carrier[] } {
    const visible = this.carriers.filter((planned) => whyUnseen(trace, planned) === null);
    const matches = new Map<PlannedCarrier, Carrier>();
    this.match(visible, found, CLOSE, matches);
    // In a fade two neighbours may merge into one shape, which is neither of them.
    const isSingle = (carrier: Carrier): boolean => {
      const top = bandAround(carrier.centerHz, carrier.symbolRateHz);
      return visible.filter((planned) => holds(top, planned.centerHz)).length < 2;
    };
    const taken = new Set(matches.values());
    const single = found.filter((carrier) => !taken.has(carrier) && isSingle(carrier));
    this.match(visible, single, LOOSE, matches);
    const clearlySeen = new Set(matches.values());
    const overlaid = this.measureOverlaid(trace, visible, matches);
    const rest = visible.filter((planned) => !overlaid.has(planned));
    const remeasured = [...overlaid.values(), ...this.lookAgain(trace, rest, found, matches)];
    const pedestals = this.dropPedestals(matches);
    for (const [planned, carrier] of matches) if (clearlySeen.has(carrier)) this.remember(planned, carrier);

    const sightings = this.carriers.map((planned): Sighting => {
      const measured = matches.get(planned) ?? null;
      const presence = measured ? 'present' : (whyUnseen(trace, planned) ?? 'missing');
      const usual = this.levels.get(planned)!;
      return {
        planned,
        measured,
        presence,
        sinkDb: measured && usual.sinkDb(measured),
        usualCnDb: usual.cnDb,
      };
    });
    const unseen = sightings.flatMap(({ planned, presence }) =>
      presence === 'outside' || presence === 'unresolved' ? [planned] : [],
    );
    // What the blind search made of these is a piece of one, or several of them run together.
    const isPartOfPlan = (carrier: Carrier): boolean =>
      [...remeasured, ...unseen].some(
        (shape) =>
          holds(occupiedBand(shape), carrier.centerHz) ||
          holds(bandAround(carrier.centerHz, carrier.symbolRateHz), shape.centerHz),
      );
    const strangers = found.filter((carrier) => !clearlySeen.has(carrier) && !pedestals.includes(carrier));
    return { sightings, unplanned: strangers.filter((carrier) => !isPartOfPlan(carrier)) };
  }

  private lastShape(planned: PlannedCarrier): CarrierShape {
    return this.shapes.get(planned) ?? planned;
  }

  private remember(planned: PlannedCarrier, carrier: Carrier): void {
    this.shapes.set(planned, carrier);
    this.levels.get(planned)!.learn(carrier);
  }

  /** Nearest pairs first, so that a carrier never takes its neighbour's name while its own is there. */
  private match(
    visible: PlannedCarrier[],
    found: Carrier[],
    likeness: Likeness,
    matches: Map<PlannedCarrier, Carrier>,
  ): void {
    const taken = new Set(matches.values());
    const pairs: { planned: PlannedCarrier; carrier: Carrier; cost: number }[] = [];
    for (const planned of visible.filter((each) => !matches.has(each))) {
      const last = this.lastShape(planned);
      const toleranceHz = planned.frequencyToleranceHz;
      for (const carrier of found) {
        // A carrier in its own planned place outranks one that has only wandered there.
        const cost = Math.min(
          distance(planned, carrier, likeness, toleranceHz),
          distance(last, carrier, likeness, toleranceHz) + CLOSE.maxShift,
        );
        if (cost < Infinity) pairs.push({ planned, carrier, cost });
      }
    }
    for (const { planned, carrier } of pairs.sort((a, b) => a.cost - b.cost)) {
      if (matches.has(planned) || taken.has(carrier)) continue;
      matches.set(planned, carrier);
      taken.add(carrier);
    }
  }

  /**
   * A blind search takes a wide or strong bump for the carrier, for a neighbour, or for part of its shape. This
   * measures the carriers that have one by their last clean shapes, and returns them.
   */
  private measureOverlaid(
    trace: Trace,
    visible: PlannedCarrier[],
    matches: Map<PlannedCarrier, Carrier>,
  ): Map<PlannedCarrier, Carrier> {
    // When the LNB drifts, each carrier's neighbour moves into its old place.
    const shiftsHz = [...matches].map(
      ([planned, { centerHz }]) => centerHz - this.lastShape(planned).centerHz,
    );
    const driftHz = shiftsHz.length < MIN_DRIFT_WITNESSES ? 0 : median(shiftsHz)!;
    const shapes = visible.map((planned): CarrierShape => {
      const { centerHz, symbolRateHz, rollOff } = this.lastShape(planned);
      return { centerHz: centerHz + driftHz, symbolRateHz, rollOff };
    });
    const overlaid = new Map<PlannedCarrier, Carrier>();
    const suspect = findOverlaid(trace, shapes);
    if (!suspect.includes(true)) return overlaid;
    remeasureCarriers(trace, shapes).forEach((carrier, index) => {
      // Under a carrier that has come up at a lower rate there is no carrier, only the pedestal.
      if (!suspect[index] || carrier === null || carrier.cnDb < MAX_PEDESTAL_CN_DB) return;
      overlaid.set(visible[index]!, carrier);
      matches.set(visible[index]!, carrier);
    });
    return overlaid;
  }

  /**
   * Measures by their known shapes the carriers that have faded out of the blind search's sight, and those
   * that it has split around something on top of them. Returns the measurements that it made.
   */
  private lookAgain(
    trace: Trace,
    visible: PlannedCarrier[],
    found: Carrier[],
    matches: Map<PlannedCarrier, Carrier>,
  ): Carrier[] {
    const matched = [...matches.values()];
    const leftOver = found.filter((carrier) => !matched.includes(carrier));
    const sought = visible.filter((planned) => {
      const top = bandAround(planned.centerHz, planned.symbolRateHz);
      if (matches.has(planned)) return leftOver.some((carrier) => holds(top, carrier.centerHz));
      return !matched.some((carrier) => holds(occupiedBand(carrier), this.lastShape(planned).centerHz));
    });
    if (sought.length === 0) return [];
    const settled = [...matches].flatMap(([planned, carrier]) => (sought.includes(planned) ? [] : [carrier]));
    const shapes = sought.map((planned) => (matches.has(planned) ? planned : this.lastShape(planned)));
    const again = remeasureCarriers(trace, [...shapes, ...settled]).slice(0, sought.length);
    again.forEach((carrier, index) => carrier && matches.set(sought[index]!, carrier));
    return again.filter((carrier) => carrier !== null);
  }

  /** Returns the shapes that it took out. */
  private dropPedestals(matches: Map<PlannedCarrier, Carrier>): Carrier[] {
    const drops = [...matches]
      .map(([planned, carrier]) => ({
        planned,
        carrier,
        db: this.levels.get(planned)!.powerDropDb(carrier) ?? NaN,
      }))
      .filter(({ db }) => Number.isFinite(db));
    const pedestals = drops.filter((drop) => {
      if (drop.carrier.cnDb > MAX_PEDESTAL_CN_DB) return false;
      const sharedFadeDb = median(drops.filter((other) => other !== drop).map(({ db }) => db)) ?? 0;
      return drop.db - sharedFadeDb > MAX_LONE_DROP_DB;
    });
    for (const { planned } of pedestals) matches.delete(planned);
    return pedestals.map(({ carrier }) => carrier);
  }
}
