import { packLevels, unpackLevels } from '@main/history/tables/level-codec';
import { Random, synthesize } from '../support/synthetic-trace';
import { report } from './report';

const carriers = [1480e6, 1520e6, 1560e6].map((centerHz) => ({
  centerHz,
  symbolRateHz: 27.5e6,
  rollOff: 0.2,
  cnDb: 12,
}));

console.log('Stored spectra');
for (const points of [101, 3801, 25_517]) {
  for (const averages of [1, 64]) {
    const stepHz = 190e6 / (points - 1);
    const { levels } = synthesize(
      { startHz: 1440e6, stepHz, points, rbwHz: stepHz, averages, carriers },
      new Random(points),
    );
    const packed = packLevels(levels);
    const back = unpackLevels(packed, points);
    const what = `${points} points of ${averages} look${averages === 1 ? '' : 's'}`;
    report(`${what}, bytes a point`, packed.length / points, { atMost: 1.5 });
    report(
      `${what}, worst error in hundredths of a dB`,
      100 * Math.max(...levels.map((level, index) => Math.abs(level - back[index]))),
      { atMost: 2 },
    );
  }
}
