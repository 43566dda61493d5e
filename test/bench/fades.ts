import { Random } from '@main/simulator/random';
import { startFadeStation } from '../support/fade-station';
import { report } from './report';

const RUNS = 20;
const EVENTS_OF_EACH_CAUSE = 40;
const CLEAR_S = 40;

const rms = (errors) => Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length);
const hump = (share) => (share <= 0 || share >= 1 ? 0 : Math.sin(Math.PI * share) ** 2);
const plateau = (timeS, riseS, holdS) =>
  Math.max(0, Math.min(1, timeS / riseS, (2 * riseS + holdS - timeS) / riseS));

/** The truth is the rain alone, so scintillation and the reference's error count against the measurement. */
async function accuracy() {
  const errors = { beacon: [], cn0: [], noise: [] };
  let missing = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    const lengthS = 300 + 30 * seed;
    // Up and down at an even pace, so that every depth has the same weight.
    const rainDb = (timeS) => 10 * plateau(timeS - CLEAR_S, lengthS / 2, 0);
    const bench = startFadeStation((timeS) => ({ rainDb: rainDb(timeS) }), { seed });
    await bench.runUntil(CLEAR_S);
    await bench.runUntil(CLEAR_S + lengthS, ({ fade, tone }, timeS) => {
      if (!tone) return void missing++;
      const trueDb = rainDb(timeS);
      errors.beacon.push({ trueDb, db: fade.byBeacon.valueDb - trueDb });
      errors.cn0.push({ trueDb, db: fade.byCn0.valueDb - trueDb });
      if (!fade.byNoise.atLeast) errors.noise.push({ trueDb, db: fade.byNoise.valueDb - trueDb });
    });
    await bench.stop();
  }
  console.log(`Attenuation from 0 to 10 dB at 50 dBHz, ${RUNS} runs, ${errors.beacon.length} readings`);
  report('readings without the beacon', missing, { atMost: 0 });
  for (const [method, all] of Object.entries(errors)) {
    report(`by ${method}, rms error in dB`, rms(all.map(({ db }) => db)), { atMost: 0.2 });
    const bands = [0, 2, 4, 6, 8].map((fromDb) =>
      rms(all.filter(({ trueDb }) => trueDb >= fromDb && trueDb < fromDb + 2).map(({ db }) => db)),
    );
    console.log(
      `         in steps of 2 dB: ${bands.map((db) => (Number.isNaN(db) ? '-' : db.toFixed(2))).join(' ')}`,
    );
  }
}

/** Each gives its length and its course. Depths run from 1.5 dB, most of them shallow. */
const CAUSES = {
  rain(depthDb, between) {
    const lengthS = between(60, 400);
    const gustS = between(20, 60);
    const course = (timeS) =>
      hump(timeS / lengthS) * (1 - 0.3 * Math.sin((Math.PI * (timeS - lengthS / 2)) / gustS) ** 2);
    return [lengthS, (timeS) => ({ rainDb: depthDb * course(timeS) })];
  },
  obstacle(depthDb, between) {
    const [riseS, holdS] = [between(0.2, 2.5), between(15, 120)];
    return [2 * riseS + holdS, (timeS) => ({ obstacleDb: depthDb * plateau(timeS, riseS, holdS) })];
  },
  mispointing(depthDb, between) {
    const [riseS, holdS] = [between(0.5, 90), between(15, 120)];
    return [2 * riseS + holdS, (timeS) => ({ pointingLossDb: depthDb * plateau(timeS, riseS, holdS) })];
  },
  'gain-drift'(depthDb, between) {
    const [riseS, holdS, sign] = [between(5, 200), between(15, 120), Math.sign(between(-1, 1))];
    return [
      2 * riseS + holdS,
      (timeS) => ({ receiverGainDb: sign * Math.min(depthDb, 8) * plateau(timeS, riseS, holdS) }),
    ];
  },
  'sun-transit'(depthDb, between) {
    const lengthS = between(120, 600);
    return [lengthS, (timeS) => ({ sunNoiseK: 120 * (10 ** (depthDb / 10) - 1) * hump(timeS / lengthS) })];
  },
};

/** An event that is missed, or split into parts that disagree, counts as wrong. */
async function causes(systemNoiseK) {
  console.log(
    `Cause of ${EVENTS_OF_EACH_CAUSE} events of each kind, 1.5 to 15 dB, with Ts set to ${systemNoiseK} K (truly 120 K)`,
  );
  for (const [index, [cause, make]] of Object.entries(CAUSES).entries()) {
    let right = 0;
    for (let seed = 1; seed <= EVENTS_OF_EACH_CAUSE; seed++) {
      const random = new Random(index, seed, systemNoiseK);
      const between = (low, high) => low + (high - low) * random.uniform();
      const depthDb = 1.5 * 10 ** random.uniform();
      const [lengthS, course] = make(depthDb, between);
      const bench = startFadeStation((timeS) => course(timeS - CLEAR_S), { seed });
      bench.station.fadeSettings.replace({ rx: { systemNoiseK } });
      await bench.runUntil(CLEAR_S + lengthS + 20);
      const found = bench.events().map((event) => event.cause);
      if (found.length > 0 && found.every((each) => each === cause)) right++;
      else console.log(`         seed ${seed}, ${depthDb.toFixed(1)} dB: ${found.join(', ') || 'no event'}`);
      await bench.stop();
    }
    report(`${cause}, % right`, (100 * right) / EVENTS_OF_EACH_CAUSE, { atLeast: 95 });
  }
}

await accuracy();
await causes(120);
await causes(170);
