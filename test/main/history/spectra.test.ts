import { replayHandlers } from '@main/api/replay-handlers';
import { packLevels, unpackLevels } from '@main/history/tables/level-codec';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openStation } from '../../support/station-bench';

test('any levels come back within 0.02 dB, and a missing one stays missing', () => {
  const level = fc.oneof(fc.float({ min: -1000, max: 1000, noNaN: true }), fc.constantFrom(NaN, -Infinity));
  fc.assert(
    fc.property(fc.array(level, { maxLength: 300 }), (values) => {
      const back = unpackLevels(packLevels(Float32Array.from(values)), values.length);
      expect(
        values.filter((value, index) =>
          Number.isFinite(value) ? !(Math.abs(back[index] - value) <= 0.02) : !Number.isNaN(back[index]),
        ),
      ).toEqual([]);
    }),
    { seed: 1 },
  );
});

test('a replay shows each moment as it was: its carriers, set-up, alarms and gaps', async () => {
  const { app, clock, editSetup } = await openStation({ demo: true });
  const times = {};
  const pass = async (name, ms) => (await clock.advance(ms), (times[name] = clock.nowMs()));
  await pass('clear', 6000);
  app.setScenario('carrier-loss');
  await pass('lost', 11_000);
  app.station.alarms.acknowledge(
    app.state.alarms.map(({ id }) => id),
    { by: 'Night shift', note: '' },
  );
  editSetup((setup) => (setup.paths[0].name = 'Renamed'));
  await pass('acknowledged', 3000);
  app.setScenario('analyzer-dropout');
  await pass('down', 4000);
  app.station.history.flush();

  const at = (name, jobId = 'downlink/wide') =>
    replayHandlers(app)['replay.at']({ archiveId: null, timeMs: times[name] - 1, jobId });
  const news = (still) => still.jobs[0].report.carriers.find(({ name }) => name === 'News');
  expect(at('clear')).toMatchObject({ simulated: true, alarms: [], nextMs: expect.any(Number) });
  expect(news(at('clear')).measured.cnDb).toBeCloseTo(11, 0);
  expect(at('clear').jobs[1].job.result.tone.cn0DbHz).toBeCloseTo(52, 0);
  expect(at('clear', 'uplink/transmit').jobs[2].job.result.overall.verdict).toBe('pass');

  expect(news(at('lost')).presence).toBe('missing');
  expect(at('lost').alarms).toMatchObject([{ kind: 'carrier-missing', acknowledgement: null }]);
  expect([at('lost'), at('acknowledged')].map(({ paths }) => paths[0].name)).toEqual(['Downlink', 'Renamed']);
  expect(at('acknowledged').alarms[0].acknowledgement.by).toBe('Night shift');
  expect(at('down').jobs.map(({ job, trace }) => [job.stale, trace])).toEqual(Array(4).fill([true, null]));
});
