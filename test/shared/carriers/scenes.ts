import { raisedCosine, type Random, type Scene, type SyntheticCarrier } from '../../support/synthetic-trace';

type Range = readonly [number, number];

interface Traffic {
  symbolRatesHz: Range;
  cnDb: Range;
  rollOffs: readonly number[];
  /** The gap after a carrier, as a share of its occupied bandwidth. */
  gaps: Range;
}

const START_HZ = 1e9;
const DVB_S2_ROLL_OFFS = [0.2, 0.25, 0.35];

function fill(random: Random, [lowerHz, upperHz]: Range, traffic: Traffic): SyntheticCarrier[] {
  const carriers: SyntheticCarrier[] = [];
  for (let edgeHz = lowerHz; ;) {
    const symbolRateHz = random.logUniform(...traffic.symbolRatesHz);
    const rollOff = random.pick(traffic.rollOffs);
    const occupiedHz = symbolRateHz * (1 + rollOff);
    if (edgeHz + occupiedHz > upperHz) return carriers;
    carriers.push({
      centerHz: edgeHz + occupiedHz / 2,
      symbolRateHz,
      rollOff,
      cnDb: random.uniform(...traffic.cnDb),
    });
    edgeHz += occupiedHz * (1 + random.uniform(...traffic.gaps));
  }
}

/** A slope of up to `slopeDb` across the span, and two ripples of one to four periods. */
function receiverGain(
  random: Random,
  spanHz: number,
  slopeDb: number,
  rippleDb: number,
): (frequencyHz: number) => number {
  const slope = random.uniform(-slopeDb, slopeDb);
  const ripples = [random.uniform(1, 2), random.uniform(2, 4)].map((periods) => ({
    periods,
    amplitudeDb: rippleDb * random.uniform(0.3, 1),
    phase: random.uniform(),
  }));
  return (frequencyHz) => {
    const along = (frequencyHz - START_HZ) / spanHz;
    return ripples.reduce(
      (sum, { periods, amplitudeDb, phase }) =>
        sum + amplitudeDb * Math.sin(2 * Math.PI * (periods * along + phase)),
      slope * (along - 0.5),
    );
  };
}

function sweep(spanHz: number, points: number, averages: number): Scene {
  const stepHz = spanHz / (points - 1);
  return { startHz: START_HZ, stepHz, points, rbwHz: 2 * stepHz, averages };
}

export function emptyScene(random: Random, averages = random.pick([1, 4, 64])): Scene {
  return { ...sweep(80e6, 2001, averages), gainDb: receiverGain(random, 80e6, 3, 0.4) };
}

function transponder(random: Random): Scene {
  const traffic: Traffic = {
    symbolRatesHz: [1e6, 12e6],
    cnDb: [4, 20],
    rollOffs: DVB_S2_ROLL_OFFS,
    gaps: [0.02, 0.35],
  };
  const carriers = fill(random, [START_HZ + 4e6, START_HZ + 76e6], traffic);
  return { ...sweep(80e6, 2001, 64), gainDb: receiverGain(random, 80e6, 2, 0.2), carriers };
}

function crowded(random: Random): Scene {
  const traffic: Traffic = {
    symbolRatesHz: [0.5e6, 5e6],
    cnDb: [6, 16],
    rollOffs: [0.05, 0.1, 0.2],
    gaps: [0, 0.03],
  };
  const carriers = fill(random, [START_HZ + 1.7e6, START_HZ + 38.3e6], traffic);
  return { ...sweep(40e6, 4001, 64), gainDb: receiverGain(random, 40e6, 1, 0.1), carriers };
}

function weak(random: Random): Scene {
  const traffic: Traffic = {
    symbolRatesHz: [1e6, 8e6],
    cnDb: [-5, 2],
    rollOffs: DVB_S2_ROLL_OFFS,
    gaps: [0.15, 1],
  };
  return { ...transponder(random), carriers: fill(random, [START_HZ + 4e6, START_HZ + 76e6], traffic) };
}

/** The whole L band, with about 70 carriers. `bands` repeats it, for longer traces. */
export function fullBandScene(random: Random, bands = 1): Scene {
  const spanHz = 1200e6 * bands;
  const traffic: Traffic = {
    symbolRatesHz: [1.5e6, 30e6],
    cnDb: [4, 16],
    rollOffs: DVB_S2_ROLL_OFFS,
    gaps: [0.02, 0.5],
  };
  const oneBand = fill(random, [START_HZ + 50e6, START_HZ + 1150e6], traffic);
  const carriers = Array.from({ length: bands }, (_, band) =>
    oneBand.map((carrier) => ({ ...carrier, centerHz: carrier.centerHz + band * 1200e6 })),
  ).flat();
  return { ...sweep(spanHz, 25_517 * bands, 16), gainDb: receiverGain(random, spanHz, 7, 0.8), carriers };
}

function beacon(random: Random): Scene {
  const tones = [{ frequencyHz: START_HZ + random.uniform(10e3, 90e3), snDb: random.uniform(10, 27) }];
  return { ...sweep(100e3, 401, 32), rbwHz: 2e3, tones };
}

/** Four 36 MHz transponders on pedestals of 1 to 3 dB; some are nearly or wholly empty. */
function pedestals(random: Random): Scene {
  const traffic: Traffic = {
    symbolRatesHz: [1e6, 28e6],
    cnDb: [4, 18],
    rollOffs: DVB_S2_ROLL_OFFS,
    gaps: [0.03, 0.5],
  };
  const transponders = [32e6, 77e6, 122e6, 167e6].map((offsetHz) => ({
    centerHz: START_HZ + offsetHz,
    heightDb: random.uniform(1, 3),
  }));
  return {
    ...sweep(200e6, 4001, random.pick([16, 64, 256])),
    gainDb: receiverGain(random, 200e6, 3, 0.4),
    floorDb: (frequencyHz) =>
      transponders.reduce(
        (sum, { centerHz, heightDb }) => sum + heightDb * raisedCosine((frequencyHz - centerHz) / 39e6, 0.07),
        0,
      ),
    carriers: transponders.flatMap(({ centerHz }) =>
      fill(random, [centerHz - random.uniform(12e6, 18e6), centerHz + 18e6], traffic),
    ),
  };
}

/** One carrier that fills a 36 MHz transponder, on a pedestal of up to 2 dB that ends just beyond its feet. */
function filled(random: Random, averages: number): Scene {
  const centerHz = START_HZ + 40e6;
  const rollOff = random.pick(DVB_S2_ROLL_OFFS);
  const height = 10 ** (random.uniform(0, 2) / 10) - 1;
  const edgeHz = random.uniform(0.5e6, 2e6);
  const widthHz = 36e6 + edgeHz;
  return {
    ...sweep(80e6, 2001, averages),
    gainDb: receiverGain(random, 80e6, 2, 0.1),
    floorDb: (frequencyHz) =>
      10 * Math.log10(1 + height * raisedCosine((frequencyHz - centerHz) / widthHz, edgeHz / widthHz)),
    carriers: [{ centerHz, symbolRateHz: 36e6 / (1 + rollOff), rollOff, cnDb: random.uniform(6, 16) }],
  };
}

/** One carrier that fills a third to two thirds of the span. */
function zoomed(random: Random): Scene {
  const symbolRateHz = random.logUniform(0.2e6, 30e6);
  const rollOff = random.pick([0.05, ...DVB_S2_ROLL_OFFS]);
  const spanHz = symbolRateHz * (1 + rollOff) * random.uniform(1.5, 3);
  const carriers = [{ centerHz: START_HZ + spanHz / 2, symbolRateHz, rollOff, cnDb: random.uniform(4, 25) }];
  return {
    ...sweep(spanHz, 1001, random.pick([1, 4, 16, 64, 1000])),
    gainDb: receiverGain(random, spanHz, 1, 0.05),
    carriers,
  };
}

/** Carriers with up to 1.5 dB of tilt and 1 dB of ripple from crest to trough, as real ones have. */
function uneven(random: Random): Scene {
  const scene = { ...transponder(random), averages: random.pick([16, 64, 1000]) };
  for (const carrier of scene.carriers!) {
    const [tiltDb, periods, phase] = [random.uniform(-1.5, 1.5), random.uniform(1, 4), random.uniform()];
    carrier.topDb = (offset) => tiltDb * offset + 0.5 * Math.sin(2 * Math.PI * (periods * offset + phase));
  }
  return scene;
}

/** A carrier 40 to 50 dB over the analyzer's floor, on third-order regrowth 15 to 35 dB below it. */
function transmitScene(random: Random): Scene {
  const symbolRateHz = random.logUniform(1e6, 20e6);
  const spanHz = symbolRateHz * random.uniform(3.8, 6);
  const centerHz = START_HZ + spanHz / 2;
  const heightDb = random.uniform(40, 50);
  const regrowth = 10 ** ((heightDb - random.uniform(15, 35)) / 10);
  // Three flat spectra convolved: a quadratic B-spline, three symbol rates wide.
  const spread = (offset: number): number =>
    offset < 0.5 ? 1.5 - 2 * offset ** 2 : Math.max(0, 1.5 - offset) ** 2;
  const floorDb = (frequencyHz: number): number =>
    10 * Math.log10(1 + regrowth * spread(Math.abs(frequencyHz - centerHz) / symbolRateHz));
  const carriers = [
    { centerHz, symbolRateHz, rollOff: random.pick(DVB_S2_ROLL_OFFS), cnDb: heightDb - floorDb(centerHz) },
  ];
  return { ...sweep(spanHz, 1001, random.pick([4, 16, 64, 1000])), floorDb, carriers };
}

/** Each kind of trace the engine is scored on. */
export const SCENES = {
  transponder,
  logavg: (random: Random): Scene => ({ ...transponder(random), averaging: 'log' }),
  crowded,
  weak,
  fullband: (random: Random): Scene => fullBandScene(random),
  beacon,
  pedestals,
  filled16: (random: Random): Scene => filled(random, 16),
  filled256: (random: Random): Scene => filled(random, 256),
  zoomed,
  uneven,
  unaveraged: (random: Random): Scene => ({ ...transponder(random), averages: random.pick([1, 4]) }),
  transmit: transmitScene,
  empty: (random: Random): Scene => emptyScene(random),
};

export type SceneKind = keyof typeof SCENES;
