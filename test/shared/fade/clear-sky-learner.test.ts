import { Random } from '@main/simulator/random';
import { beginLearning, ClearSkyLearner } from '@shared/fade/clear-sky-learner';
import { expect, test } from 'vitest';

const noiseRiseDb = (rainDb) => 10 * Math.log10(1 + (290 * (1 - 10 ** (-rainDb / 10))) / 120);
const shower = (hour, fromH, lengthH, depthDb) =>
  hour < fromH || hour > fromH + lengthH ? 0 : depthDb * Math.sin((Math.PI * (hour - fromH)) / lengthH) ** 2;

/** The learned level less the true clear-sky level, every five seconds, with the hour. */
function errorsOver(
  hours,
  { rainDb = (hour) => 0 * hour, pointingDb = (hour) => 0 * hour, gainDb = 0.3, satelliteDb = 0.2 },
) {
  const [learner, random, errors] = [new ClearSkyLearner(), new Random(1), []];
  let reference;
  for (let ms = 0; ms < hours * 3600_000; ms += 5000) {
    const hour = ms / 3600_000;
    const swing = Math.sin((2 * Math.PI * hour) / 24);
    const clearDbm = -85 + (gainDb + satelliteDb) * swing;
    const sample = {
      levelDbm: clearDbm - rainDb(hour) - pointingDb(hour) + 0.1 * random.normal(),
      n0DbmPerHz: -135 + gainDb * swing + noiseRiseDb(rainDb(hour)) + 0.04 * random.normal(),
    };
    reference ??= beginLearning(sample, {}, ms, []);
    reference = learner.add(reference, sample, ms, ms) ?? reference;
    errors.push({ hour, db: reference.levelDbm - clearDbm });
  }
  return (fromH, toH = hours) =>
    Math.max(...errors.filter(({ hour }) => hour >= fromH && hour <= toH).map(({ db }) => Math.abs(db)));
}

test.each([
  ['of the receiver', { gainDb: 0.5, satelliteDb: 0 }],
  ['of the satellite', { gainDb: 0, satelliteDb: 0.5 }],
  ['of twice the usual size', { gainDb: 0.7, satelliteDb: 0.3 }],
])('follows a daily wander %s', (_, wander) => {
  expect(errorsOver(48, wander)(0.2)).toBeLessThan(0.15);
});

test.each([
  ['a shower', 0.5, 10],
  ['three hours of rain', 3, 4],
  ['six hours of drizzle', 6, 1],
])('does not follow %s', (_, lengthH, depthDb) => {
  const worst = errorsOver(20, {
    rainDb: (hour) => shower(hour, 5, lengthH, depthDb),
    gainDb: 0,
    satelliteDb: 0,
  });
  expect(worst(1)).toBeLessThan(0.25);
});

test('catches up with the wander after long rain', () => {
  expect(errorsOver(20, { rainDb: (hour) => shower(hour, 9, 6, 5) })(15.5)).toBeLessThan(0.15);
});

test('one that began in rain is put right when the rain ends', () => {
  expect(errorsOver(2, { rainDb: (hour) => shower(hour, -0.5, 1, 5) })(0.75)).toBeLessThan(0.2);
});

test('a dish that creeps off the satellite is not taken for clear sky', () => {
  const worst = errorsOver(40, { pointingDb: (hour) => 0.2 * hour, gainDb: 0, satelliteDb: 0 });
  expect(worst(0)).toBeLessThan(1.8);
});

test('a passing rise of the beacon is not kept as clear sky', () => {
  expect(errorsOver(2, { pointingDb: (hour) => (hour > 1 && hour < 1.03 ? -2 : 0) })(1.1)).toBeLessThan(0.2);
});
