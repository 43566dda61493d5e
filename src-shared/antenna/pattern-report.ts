import { mean } from '../statistics';
import { toRadians } from '../units/angles';
import { DB_PER_NEPER } from '../units/decibels';
import { formatNumber, formatQuantity } from '../units/format';
import { measureBeam, type Beam } from './beam';
import { AXES, netPoints, type Axis, type Cut, type CutPoint, type Pattern } from './cut';
import { gainFromBeamwidthsDbi, type DropDb } from './gain';

export interface CutReport extends Cut {
  net: CutPoint[];
  beam: Beam | null;
  /** Angles on the sky. Null too for an azimuth cut whose elevation is unknown. */
  beamwidths: Record<DropDb, { widthDeg: number; sigmaDeg: number } | null>;
}

interface Gain {
  gainDbi: number;
  /** One standard deviation, the formula's own included. */
  sigmaDb: number;
  byDropDbi: Record<DropDb, number | null>;
}

export interface PatternReport extends Record<Axis, CutReport | null> {
  feedLossDb: number;
  gain: Gain | null;
  warnings: string[];
}

/** Assumed. The formula takes a typical efficiency, and cannot see spillover or a rough surface. */
const FORMULA_SIGMA_DB = 0.5;
const PEAKS_DIFFER_DB = 0.5;
const FORMULAS_DIFFER_DB = 1;
const COARSEST_STEP_WIDTHS = 0.45;
const DROPS = [3, 10] as const;

export function reportCut(axis: Axis, cut: Cut): CutReport {
  const net = netPoints(cut);
  const beam = measureBeam(net);
  const elevationDeg = axis === 'azimuth' ? cut.elevationDeg : 0;
  const onSky = (dropDb: DropDb): CutReport['beamwidths'][DropDb] => {
    const width = beam?.widths[dropDb];
    if (!width || elevationDeg === null) return null;
    const axisDeg = width.toDeg - width.fromDeg;
    // What a fit can miss between coarse steps.
    const stepSigmaDeg = 0.1 * axisDeg * (beam.stepDeg / axisDeg) ** 2;
    const scale = Math.cos(toRadians(elevationDeg));
    return { widthDeg: scale * axisDeg, sigmaDeg: scale * Math.hypot(width.sigmaDeg, stepSigmaDeg) };
  };
  return { ...cut, net, beam, beamwidths: { 3: onSky(3), 10: onSky(10) } };
}

function gainOf(azimuth: CutReport, elevation: CutReport, feedLossDb: number): Gain | null {
  const byDropDbi: Gain['byDropDbi'] = { 3: null, 10: null };
  const sigmasDb: number[] = [];
  for (const dropDb of DROPS) {
    const [across, up] = [azimuth.beamwidths[dropDb], elevation.beamwidths[dropDb]];
    if (!across || !up) continue;
    byDropDbi[dropDb] = gainFromBeamwidthsDbi(across.widthDeg, up.widthDeg, dropDb, feedLossDb);
    sigmasDb.push(DB_PER_NEPER * Math.hypot(across.sigmaDeg / across.widthDeg, up.sigmaDeg / up.widthDeg));
  }
  const gains = DROPS.flatMap((dropDb) => byDropDbi[dropDb] ?? []);
  if (gains.length === 0) return null;
  const disagreementDb = (Math.max(...gains) - Math.min(...gains)) / 2;
  return {
    gainDbi: mean(gains),
    sigmaDb: Math.hypot(FORMULA_SIGMA_DB, mean(sigmasDb), disagreementDb),
    byDropDbi,
  };
}

function cutWarnings(axis: Axis, cut: CutReport | null): string[] {
  const width = cut?.beam?.widths[3];
  if (!cut?.beam || !width) return [];
  const warnings: string[] = [];
  if (axis === 'azimuth' && cut.elevationDeg === null)
    warnings.push('Enter the dish’s elevation: azimuth angles must be multiplied by its cosine.');
  if (cut.beam.stepDeg > COARSEST_STEP_WIDTHS * (width.toDeg - width.fromDeg))
    warnings.push(`The ${axis} steps are coarse for this beam. Add points between them.`);
  if (cut.beam.rival) {
    warnings.push(
      `The ${axis} lobe near ${formatNumber(cut.beam.rival.angleDeg, 1)}° is too strong for a sidelobe, and is probably another satellite. The widths are the strongest lobe’s.`,
    );
  }
  return warnings;
}

/** A file's levels may be on any scale, so they are compared only with another file's. */
function peakWarnings(azimuth: CutReport | null, elevation: CutReport | null): string[] {
  if (!azimuth?.beam?.widths[3] || !elevation?.beam?.widths[3]) return [];
  if ((azimuth.source === 'imported') !== (elevation.source === 'imported')) return [];
  const differenceDb = azimuth.beam.peak.levelDb - elevation.beam.peak.levelDb;
  if (Math.abs(differenceDb) <= PEAKS_DIFFER_DB) return [];
  const lower = differenceDb < 0 ? 'azimuth' : 'elevation';
  return [
    `The ${lower} cut peaks ${formatQuantity(Math.abs(differenceDb), 1, 'dB')} lower: it missed the boresight, or the signal changed. Peak the dish and repeat it.`,
  ];
}

export function reportPattern(pattern: Pattern): PatternReport {
  const [azimuth = null, elevation = null] = AXES.map(
    (axis) => pattern[axis] && reportCut(axis, pattern[axis]),
  );
  const gain = azimuth && elevation && gainOf(azimuth, elevation, pattern.feedLossDb);
  const warnings = [
    ...peakWarnings(azimuth, elevation),
    ...cutWarnings('azimuth', azimuth),
    ...cutWarnings('elevation', elevation),
  ];
  if (Math.abs((gain?.byDropDbi[3] ?? NaN) - (gain?.byDropDbi[10] ?? NaN)) > FORMULAS_DIFFER_DB) {
    warnings.push('The 3 dB and 10 dB gains disagree. Check the noise floor and the feed’s focus.');
  }
  return { azimuth, elevation, feedLossDb: pattern.feedLossDb, gain, warnings };
}
