import { Random } from '../random';

type Waves = [amplitude: number, periodS: number][];

const DAY_S = 86_400;
const LNB_DRIFT_HZ: Waves = [
  [2_500, 1_100],
  [600, 270],
];
/** 0.06 dB rms, as on a Ku-band path at 30°: level to about 0.2 Hz, and falling beyond. */
const SCINTILLATION_DB: Waves = [
  [0.035, 41],
  [0.04, 17],
  [0.04, 9.7],
  [0.04, 6.1],
  [0.03, 3.7],
  [0.02, 2.3],
  [0.01, 1.3],
];
/** Scintillation grows with this power of the rain's attenuation, above a decibel. */
const WET_SCINTILLATION_EXPONENT = 5 / 12;
/** The LNB's temperature and the satellite's station keeping: together about 1 dB from peak to peak. */
const DAILY_WANDER_DB = { receiver: 0.3, satellite: 0.2 };

function sumOf(waves: Waves, random: Random): (timeS: number) => number {
  const phased = waves.map(([amplitude, periodS]) => ({ amplitude, periodS, turns: random.uniform() }));
  return (timeS) =>
    phased.reduce(
      (sum, wave) => sum + wave.amplitude * Math.sin(2 * Math.PI * (wave.turns + timeS / wave.periodS)),
      0,
    );
}

/** What moves even in clear sky. */
export class Ambience {
  readonly driftHzAt: (timeS: number) => number;
  private readonly dryScintillationDbAt: (timeS: number) => number;

  constructor(seed: number) {
    const random = new Random(seed);
    this.driftHzAt = sumOf(LNB_DRIFT_HZ, random);
    this.dryScintillationDbAt = sumOf(SCINTILLATION_DB, random);
  }

  scintillationDbAt(timeS: number, rainDb: number): number {
    return this.dryScintillationDbAt(timeS) * Math.max(1, rainDb) ** WET_SCINTILLATION_EXPONENT;
  }

  dailyWanderAt(timeS: number): { receiverDb: number; satelliteDb: number } {
    const swing = Math.sin((2 * Math.PI * timeS) / DAY_S);
    return { receiverDb: DAILY_WANDER_DB.receiver * swing, satelliteDb: DAILY_WANDER_DB.satellite * swing };
  }
}
