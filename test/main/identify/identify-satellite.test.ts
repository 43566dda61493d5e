import { identifyHandlers } from '@main/api/identify-handlers';
import { identifySatellite } from '@main/identify/identify-satellite';
import { SITE } from '@main/simulator/sky/station-plan';
import { lookAngles } from '@shared/pointing/look-angles';
import { expect, test } from 'vitest';
import { openStation } from '../../support/station-bench';

const pathId = 'downlink';
const check = ({ app }) => identifySatellite(app.station, pathId);
const save = ({ app }) => identifyHandlers(app)['identify.save']({ pathId, satellite: 'Mine', note: 'H' });

/** The demo with its wide view alone, which is quicker to run. */
async function openDownlink(options = {}) {
  const bench = await openStation(options);
  bench.editSetup((setup) => (setup.paths = [{ ...setup.paths[0], beacon: null }]));
  return bench;
}

test('the demo names the satellite that its dish is on, also off the peak, and none between them', async () => {
  const bench = await openDownlink();
  const aimedAt = async (slotDeg) => {
    const { azimuthDeg, elevationDeg, skewDeg } = lookAngles(SITE, slotDeg);
    bench.app.dish.set({ azimuthDeg, elevationDeg, skewDeg });
    await bench.clock.advance(1500);
    return check(bench).satellite;
  };
  expect(await aimedAt(7)).toBe('Demo satellite');
  expect(await aimedAt(6)).toBe('Demo satellite');
  expect(await aimedAt(10)).toBe('Demo neighbour');
  expect(await aimedAt(20)).toBeNull();
  expect(() => save(bench)).toThrow('fewer than 4 clear carriers');
});

test('saved spectra outlast a restart, and removed ones stay away', async () => {
  const first = await openDownlink();
  await first.clock.advance(1500);
  for (const { id } of check(first).candidates)
    identifyHandlers(first.app)['identify.remove']({ pathId, id });
  expect(check(first).verdict).toBe('nothing-saved');
  save(first);
  await first.close();

  const second = await openDownlink({ clock: first.clock, dataFolder: first.dataFolder });
  await second.clock.advance(1500);
  expect(check(second)).toMatchObject({
    text: 'The spectrum matches Mine (H).',
    candidates: [{ satellite: 'Mine' }],
  });
});

test('an overloaded or stale spectrum is neither judged nor saved', async () => {
  const bench = await openDownlink();
  bench.editSetup((setup) => (setup.paths[0].view.referenceLevelDbm = -30));
  bench.app.dish.set({ load: 'diode-on' });
  await bench.clock.advance(1500);
  expect(check(bench).verdict).toBe('no-spectrum');
  expect(() => save(bench)).toThrow('overloaded');

  bench.app.setScenario('analyzer-dropout');
  await bench.clock.advance(15_000);
  expect(() => save(bench)).toThrow('no fresh sweep');
});
