import { MAX_CUT_ELEVATION_DEG, type Axis, type Cut, type CutPoint, type Pattern } from '@shared/antenna/cut';
import { reportCut, reportPattern, type PatternReport } from '@shared/antenna/pattern-report';
import { UserError } from '@shared/errors';
import { lookAngles } from '@shared/pointing/look-angles';
import type { ReceivePath } from '@shared/setup/setup';
import type { Clock } from '@shared/time/clock';
import type { Station } from '../monitoring/station';
import { readPattern, writePattern } from './antenna-store';

/** The station's patterns, and the one cut that the rotator may be taking. */
export class Patterns {
  revision = 0;
  live: { pathId: string; axis: Axis; cut: Cut } | null = null;

  constructor(
    readonly station: Station,
    readonly clock: Clock,
  ) {}

  of(pathId: string): PathPattern {
    const path = this.station.setup.value.paths.find(({ id }) => id === pathId);
    if (path?.direction !== 'receive') throw new UserError('Pattern cuts need a receive path.');
    return new PathPattern(this, path);
  }
}

/** One path's cuts. Simulated ones are kept apart from measured ones. */
export class PathPattern {
  readonly simulated: boolean;

  constructor(
    private readonly all: Patterns,
    private readonly path: ReceivePath,
  ) {
    const { kind, links } = all.station;
    this.simulated =
      kind === 'demo' || links.some((link) => link.setup.id === path.instrumentId && link.simulated);
  }

  report(): PatternReport {
    const { live } = this.all;
    if (live?.pathId !== this.path.id) return reportPattern(this.stored());
    return { ...reportPattern({ ...this.stored(), [live.axis]: live.cut }), gain: null, warnings: [] };
  }

  cut(axis: Axis): Cut {
    const cut = this.stored()[axis];
    if (!cut) throw new UserError(`There is no ${axis} cut.`);
    return cut;
  }

  /** Without an elevation, the dish is taken to be on the path's satellite. */
  blankCut(source: Cut['source'], elevationDeg = this.satelliteElevationDeg()): Cut {
    const usable = elevationDeg !== null && elevationDeg >= 0 && elevationDeg <= MAX_CUT_ELEVATION_DEG;
    return {
      source,
      timeMs: this.all.clock.nowMs(),
      frequencyHz: this.path.beacon?.frequencyHz ?? this.path.view.centerHz,
      elevationDeg: usable ? Number(elevationDeg.toFixed(2)) : null,
      noiseFloorDb: null,
      points: [],
    };
  }

  change(changes: Partial<Pattern>): void {
    const { live, station } = this.all;
    if (live?.pathId === this.path.id && live.axis in changes)
      throw new UserError(`The ${live.axis} cut is being taken.`);
    writePattern(station.history.documents, this.path.id, this.simulated, { ...this.stored(), ...changes });
    this.all.revision++;
  }

  amend(axis: Axis, changes: Partial<Cut>): void {
    this.change({ [axis]: { ...this.cut(axis), ...changes } });
  }

  /** An angle that is typed again replaces its point. */
  addPoint(axis: Axis, point: CutPoint): void {
    const cut = this.stored()[axis] ?? this.blankCut('typed');
    const points = [...cut.points.filter(({ angleDeg }) => angleDeg !== point.angleDeg), point];
    this.change({ [axis]: { ...cut, points, timeMs: this.all.clock.nowMs() } });
  }

  removePoint(axis: Axis, angleDeg: number): void {
    const points = this.cut(axis).points.filter((point) => point.angleDeg !== angleDeg);
    if (points.length > 0) this.amend(axis, { points });
    else this.change({ [axis]: null });
  }

  /** Returns what takes the cut's points as they come. */
  beginLive(axis: Axis, source: Cut['source'], rotatorElevationDeg: number): (points: CutPoint[]) => void {
    // A rotator may look over its own shoulder, at more than 90°.
    const cut = this.blankCut(source, Math.min(rotatorElevationDeg, 180 - rotatorElevationDeg));
    this.all.live = { pathId: this.path.id, axis, cut };
    return (points) => {
      cut.points = points;
      this.all.revision++;
    };
  }

  /** A cut that broke off replaces an earlier one only if it holds the whole main lobe. Returns whether one was dropped. */
  endLive(complete: boolean): boolean {
    const { live } = this.all;
    this.all.live = null;
    this.all.revision++;
    if (!live) return false;
    const { axis, cut } = live;
    const worthKeeping =
      cut.points.length >= 3 &&
      (complete || !this.stored()[axis] || Boolean(reportCut(axis, cut).beam?.widths[10]));
    if (worthKeeping) this.change({ [axis]: cut });
    return !worthKeeping && cut.points.length > 0;
  }

  private stored(): Pattern {
    return readPattern(this.all.station.history.documents, this.path.id, this.simulated);
  }

  private satelliteElevationDeg(): number | null {
    const { latitudeDeg, longitudeDeg } = this.all.station.setup.value.site;
    const { satelliteLongitudeDeg } = this.path;
    if (latitudeDeg === null || longitudeDeg === null || satelliteLongitudeDeg === null) return null;
    return lookAngles({ latitudeDeg, longitudeDeg, heightKm: 0 }, satelliteLongitudeDeg).elevationDeg;
  }
}
