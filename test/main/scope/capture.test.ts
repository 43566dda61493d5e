import { findBursts } from '@shared/scope/bursts/find-bursts';
import { captureSamples } from '@shared/scope/files/capture-samples';
import { expect, test } from 'vitest';
import { levelOf, offsetHzOf, scopeBench } from '../../support/scope-bench';
import { openStation } from '../../support/station-bench';

const NEVER = { bandwidthHz: 100e3, trigger: { level: 0, edge: 'rising', preTriggerPercent: 10 } };

test('the demo suggests a capture that triggers on a burst, whose 0.5 µs edge is measured within 10 %', async () => {
  const { offer, capture } = await scopeBench();
  expect(offer.unit).toBe('dBm');
  const taken = await capture();
  expect(taken).toMatchObject({ sampleRateHz: 32e6, count: 160_000, triggerAt: 16_000, gaps: [] });
  expect(taken).toMatchObject({ centerHz: 11_680e6, simulated: true, overloaded: false });
  // −135 dBm/Hz over 32 MHz before it, and the weakest station 24 dB over that density in 3 MHz after.
  expect(Math.abs(levelOf(taken, 15_880, 15_980) - -60)).toBeLessThan(2);
  expect(levelOf(taken, 16_040, 16_140)).toBeGreaterThan(-47);
  const found = findBursts(captureSamples(taken, taken.values));
  const risesS = found.bursts.flatMap(({ riseS }) => riseS ?? []);
  expect(risesS.length).toBeGreaterThanOrEqual(4);
  for (const riseS of risesS) expect(Math.abs(riseS / 0.5e-6 - 1)).toBeLessThan(0.1);
});

test('lost packets are marked with their length', async () => {
  const { app, capture } = await scopeBench();
  app.setScenario('lost-packets');
  const { gaps } = await capture({ trigger: null });
  expect(gaps.map(({ lostSamples }) => lostSamples)).toEqual([4096, 4096, 4096]);
  expect(gaps[1].at - gaps[0].at).toBe(12 * 4096);
});

test('a tone is where it is on the air and at the path’s level, also behind an inverting LNB', async () => {
  const { capture, editSetup } = await scopeBench();
  const plain = { bandwidthHz: 100e3, durationS: 0.2, trigger: null };
  const upright = await capture({ ...plain, centerHz: 11_452e6 - 20e3 });
  // The LNB drifts by up to 3.1 kHz.
  expect(Math.abs(offsetHzOf(upright) - 20e3)).toBeLessThan(3500);
  // −83 dBm of beacon, and −135 dBm/Hz of noise over 125 kHz.
  expect(Math.abs(levelOf(upright, 0, upright.count) - -80.5)).toBeLessThan(0.7);

  editSetup(({ paths: [path] }) => Object.assign(path, { loHz: 12_904e6, inverted: true, levelOffsetDb: 7 }));
  const mirrored = await capture({ ...plain, centerHz: 11_452e6 - 20e3 });
  expect(mirrored.centerHz).toBe(11_452e6 - 20e3);
  expect(Math.abs(offsetHzOf(mirrored) - 20e3)).toBeLessThan(3500);
  expect(levelOf(mirrored, 0, mirrored.count) - levelOf(upright, 0, upright.count)).toBeCloseTo(7, 0);
});

test('waiting for a trigger again and again says so, starves no job, and leaves no gap or alarm', async () => {
  const { app, clock, begin, rows } = await scopeBench();
  await clock.advance(1000);
  for (let round = 0; round < 2; round++) {
    const taken = begin(NEVER);
    while (app.state.links[0].pausedFor === null) await clock.advance(50);
    expect(app.state.links[0].pausedFor).toBe('an I/Q capture');
    const ages = app.state.jobs.map((job) => job.sweepAgeMs);
    expect(Math.max(...ages)).toBeLessThan(2000);
    await clock.advance(1900);
    expect(app.state.jobs.filter((job) => job.stale)).toEqual([]);
    expect(await clock.run(taken)).toBeNull();
    expect(app.state.links[0]).toMatchObject({ pausedFor: null, status: 'connected' });
  }
  expect(rows('gaps')).toEqual([]);
  expect(app.state.alarms).toEqual([]);
});

test('asking what the analyzer can capture is not shown as a pause', async () => {
  const { app, clock } = await openStation();
  await clock.advance(1000);
  const [link] = app.station.links;
  const borrow = link.borrow.bind(link);
  const seen = [];
  link.borrow = (loan) =>
    borrow({
      ...loan,
      work(analyzer) {
        const answered = loan.work(analyzer);
        seen.push(link.state.pausedFor, app.state.links[0].pausedFor);
        return answered;
      },
    });
  await clock.run(app.station.scope.offer(app.station.setup.value.paths[0].id));
  expect(seen).toEqual(['an I/Q capture', null]);
});

test('a capture that is ended to resume monitoring says so, and not that no trigger came', async () => {
  const { clock, begin, handlers } = await scopeBench();
  const failure = begin({ bandwidthHz: 100e3, durationS: 20, trigger: null }).catch((error) => error.message);
  await clock.advance(1000);
  handlers['scope.cancel']({ toResume: true });
  expect(await clock.run(failure)).toContain('cancelled to resume monitoring');
});

test('between two quick captures every job is swept', async () => {
  const { app, clock, capture } = await scopeBench();
  await capture();
  const firstEndedMs = clock.monotonicMs();
  await capture();
  for (const job of app.state.jobs)
    expect(job.sweepAgeMs ?? Infinity).toBeLessThan(clock.monotonicMs() - firstEndedMs);
});

test('a long capture is a gap in the monitoring, and can be cancelled', async () => {
  const { app, clock, begin, handlers, rows } = await scopeBench();
  const taken = begin({ bandwidthHz: 100e3, durationS: 20, trigger: null });
  await expect(begin()).rejects.toThrow('Another capture');
  await clock.advance(5000);
  expect(app.state.jobs.every((job) => job.paused)).toBe(true);
  handlers['scope.cancel']({});
  expect(await clock.run(taken)).toBeNull();
  await clock.advance(1500);
  expect(app.state.jobs.filter((job) => job.stale || job.paused)).toEqual([]);
  expect(rows('gaps')).toMatchObject([
    { cause: 'Monitoring was paused for an I/Q capture.', end_ms: expect.any(Number) },
  ]);
});

test('it is refused while the level meter has the analyzer, and fails when the analyzer is lost', async () => {
  const { app, clock, begin, pathId, capture } = await scopeBench();
  app.station.meter.start(pathId, { kind: 'beacon' });
  await expect(capture()).rejects.toThrow('in use for the level meter');
  app.station.meter.stop();

  const failure = begin(NEVER).catch((error) => error.message);
  await clock.advance(1500);
  app.setScenario('analyzer-dropout');
  expect(await clock.run(failure)).toMatch(/closed/);
  app.setScenario('clear-sky');
  await clock.advance(2000);
  expect(await capture()).toMatchObject({ count: 160_000 });
});

test('a kept capture outlasts a restart, within the limit of size', async () => {
  const first = await scopeBench();
  const { captureId, values, ...facts } = await first.capture({ durationS: 0.01 });
  first.handlers['scope.keep']({ captureId, note: 'draft' });
  first.handlers['scope.keep']({ captureId, note: 'Hub' });
  await first.close();

  const { app, clock, handlers, valuesOf, capture } = await scopeBench({
    clock: first.clock,
    dataFolder: first.dataFolder,
  });
  const kept = (fromMs: number) => handlers['scope.kept']({ archiveId: null, fromMs, toMs: clock.nowMs() });
  expect(kept(0)).toEqual([{ ...facts, keptId: 1, note: 'Hub' }]);
  expect(kept(facts.startMs + 1)).toEqual([]);
  expect(
    Buffer.from(valuesOf({ keptId: 1, archiveId: null }, facts.count).buffer).equals(
      Buffer.from(values.buffer),
    ),
  ).toBe(true);
  expect(() => handlers['scope.keep']({ captureId, note: '' })).toThrow('is gone');

  const next = await capture();
  const { db } = app.station.history;
  db.exec('CREATE TEMP VIEW captures AS SELECT uuid, zeroblob(255500000) AS samples FROM main.captures');
  expect(() => handlers['scope.keep']({ captureId: next.captureId, note: '' })).toThrow('256 MB');
  db.exec('DROP VIEW temp.captures');
  handlers['scope.remove']({ keptId: 1 });
  expect(() => valuesOf({ keptId: 1, archiveId: null }, 1)).toThrow('removed');
});
