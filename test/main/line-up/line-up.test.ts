import { lineUpHandlers } from '@main/api/line-up-handlers';
import { PEAKED_DISH } from '@main/simulator/sky/dish';
import { STEP_IDS } from '@shared/line-up/steps';
import { lookAngles } from '@shared/pointing/look-angles';
import { expect, test } from 'vitest';
import { expectWithin } from '../../support/expect-within';
import { BOOKING } from '../../support/line-up';
import { openStation } from '../../support/station-bench';

async function bench(options = {}) {
  const station = await openStation({ demo: true, ...options });
  const handlers = lineUpHandlers(station.app);
  const call = (name, input = {}) => handlers[`lineUp.${name}`](input);
  const status = () => call('status', { pathId: 'downlink' });
  const basis = () => ({ id: status().lineUp.id, revision: status().lineUp.revision });
  return {
    ...{ ...station, call, status, basis },
    start(step, changes = {}) {
      call('start', { pathId: 'downlink', booking: { ...BOOKING, ...changes } });
      while (status().lineUp.openStep !== step) call('skip', basis());
    },
    amend: (changes) => call('amend', { ...basis(), booking: { ...BOOKING, ...changes } }),
    async settle(dish = {}, ms = 2000) {
      station.app.dish.set(dish);
      await station.clock.advance(ms);
    },
    done(acceptFailure = false) {
      const { openStep } = status().lineUp;
      const { lineUp, failure } = call('done', { ...basis(), acceptFailure });
      return failure ? { ...failure, refused: true } : lineUp.steps[openStep];
    },
  };
}

const value = (record, label) => record.figures.find((each) => each.label === label)?.value;

test('records the demo’s line-up from booking to goodnight', async () => {
  const { app, clock, call, start, settle, done, status } = await bench();
  start('point', call('suggestBooking', { pathId: 'downlink' }));
  await settle({ transmitter: 'off' });
  const point = done();
  // Spherical trigonometry for 48.2° N, 4.6° east of the slot.
  expectWithin(value(point, 'True azimuth'), 186.16, 0.05);
  expectWithin(value(point, 'Elevation'), 34.5, 0.1);
  expect(point.timeMs).toBe(clock.nowMs());
  expectWithin(value(done(), 'C/N0'), 52, 1.5);

  const lease = app.station.meter.hold('downlink', { kind: 'beacon' }, 'a pattern cut');
  for (const offDeg of [0, 1, 0, -1, 0]) {
    app.dish.set({ elevationDeg: PEAKED_DISH.elevationDeg + offDeg });
    await clock.advance(1000);
  }
  await settle({}, 1500);
  expect(status().live).toMatchObject({
    verdict: 'not-measured',
    text: expect.stringContaining('a pattern cut'),
  });
  lease.release();
  await settle({}, 200);
  expectWithin(value(done(), 'C/N0'), 52, 1);
  expect(done()).toMatchObject({ verdict: 'not-measured', text: expect.stringContaining('co-polar') });
  expect(status().live).toMatchObject({
    verdict: 'not-measured',
    text: expect.stringContaining('level meter'),
  });
  app.station.meter.stop();

  await settle();
  // The floor of −135 dBm/Hz and the transponder's 1.8 dB, less 0.34 dB of cable slope and ripple.
  expectWithin(value(done(), 'Noise in the slot'), -135 + 1.8 - 0.34, 0.3);
  await settle({ transmitter: 'cw' });
  expectWithin(value(done(), 'Level'), -135 + 72.8 - 0.34, 0.5);
  await settle({ transmitter: 'low' });
  expectWithin(value(done(), 'Es/N0'), 4, 0.7);
  await settle({ transmitter: 'nominal' });
  expectWithin(value(done(), 'Es/N0'), 12, 0.5);
  done();
  await settle({ transmitter: 'off' });
  done();

  const [lineUp] = call('list', { offset: 0 }).lineUps;
  expect(STEP_IDS.map((step) => lineUp.steps[step].verdict).join(' ')).toBe(
    'calculated pass pass not-measured pass pass pass pass pass pass',
  );
  expect(lineUp).toMatchObject({ openStep: null, simulated: true, instruments: [expect.any(String)] });
  expect(app.dish.state.transmitter).toBe('scenario');
  expect(() => call('skip', lineUp)).toThrow('has ended');
}, 30_000);

test('resumes after a restart, and takes each step once', async () => {
  const first = await bench();
  first.start('beacon');
  const basis = first.basis();
  first.call('note', { ...basis, step: 'beacon', note: `Küche, "B"'; DROP TABLE line_ups` });
  first.call('skip', basis);
  expect(() => first.call('done', basis)).toThrow('changed elsewhere');
  expect(() => first.start('point')).toThrow('under way');
  expect(() => first.call('goTo', { ...first.basis(), step: 'onAir' })).toThrow('steps before');
  const before = first.status().lineUp;
  await first.close();

  const {
    status,
    call,
    done,
    basis: now,
  } = await bench({ clock: first.clock, dataFolder: first.dataFolder });
  expect(status().lineUp).toEqual({ ...before, openStep: 'peak' });
  call('goTo', { ...now(), step: 'point' });
  done();
  call('goTo', { ...now(), step: 'point' });
  expect(call('skip', now())).toMatchObject({
    openStep: 'peak',
    steps: { point: { verdict: 'calculated' } },
  });
  call('abandon', basis);
  expect(status()).toBeNull();
  expect(call('suggestBooking', { pathId: 'downlink' }).operator).toBe('Truck 2');
  call('delete', basis);
  expect(call('list', { offset: 0 }).total).toBe(0);
});

test('the neighbour’s beacon is no pass, and a failure is recorded only knowingly', async () => {
  const { start, settle, done, status } = await bench();
  start('beacon');
  const { azimuthDeg, elevationDeg, skewDeg } = lookAngles(
    { latitudeDeg: 48.2, longitudeDeg: 11.6, heightKm: 0.5 },
    10,
  );
  await settle({ azimuthDeg, elevationDeg, skewDeg });
  expect(done()).toMatchObject({ refused: true, text: expect.stringContaining('not the booked satellite') });
  expect(status().lineUp.openStep).toBe('beacon');
  expect(done(true).verdict).toBe('fail');
});

test('a slot passes as empty only when it is seen to be', async () => {
  const { app, start, settle, status, amend, done, editSetup } = await bench();
  const live = (verdict, words) =>
    expect(status().live).toMatchObject({ verdict, text: expect.stringContaining(words) });
  start('slot');
  live('not-measured', 'not connected');
  await settle({ elevationDeg: 60 });
  live('cannot-tell', 'No transponder is received');
  app.setScenario('interferer');
  await settle(PEAKED_DISH);
  live('fail', 'A carrier is in the slot, at 1156');
  amend({ downlinkHz: 12_500e6 });
  live('cannot-tell', 'outside the sweep');
  amend({ downlinkHz: 11_569e6, symbolRateHz: 100e3 });
  live('cannot-tell', 'too coarse');
  amend({ downlinkHz: 11_569e6, symbolRateHz: 1e6 });
  expect(done().verdict).toBe('pass');
  amend({});
  expect(status().lineUp.steps.slot.verdict).toBe('cannot-tell');
  editSetup((setup) => void setup.paths.shift());
  live('not-measured', 'no longer in the set-up');
}, 30_000);

test('nominal power passes only with the booked carrier’s own mask passing', async () => {
  const { start, settle, status, amend, editSetup } = await bench();
  const live = (verdict, words) =>
    expect(status().live).toMatchObject({ verdict, text: expect.stringContaining(words) });
  start('nominal');
  await settle({ transmitter: 'nominal' });
  live('pass', 'The mask passes');
  amend({ uplinkHz: 14_260e6 });
  live('cannot-tell', 'has no carrier at 14260 MHz. Add it in Setup');
  amend({ symbolRateHz: 4e6 });
  live('fail', 'not the booked 4.8 MHz');
  amend({ downlinkHz: 11_567e6 });
  live('fail', 'off frequency');
  amend({});
  editSetup((setup) => void (setup.paths[1].uplinks[0].shoulderLimitDb = 45));
  await settle();
  live('fail', 'The mask fails');
}, 30_000);

test('the booked signals are no strays, from the slot’s check to the booking’s end', async () => {
  const { clock, call, basis, start, amend, settle, alarmKeys } = await bench();
  const straysWith = async (transmitter) => {
    await settle({ transmitter }, 12_000);
    return alarmKeys().flatMap((key) => /unplanned-(\w+)/.exec(key)?.[1] ?? []);
  };
  start('slot');
  expect(await straysWith('cw')).toEqual(['tone']);
  call('skip', basis());
  expect(await straysWith('cw')).toEqual([]);
  call('skip', basis());
  call('skip', basis());
  expect(await straysWith('nominal')).toEqual([]);
  amend({ startMs: clock.nowMs() - 60_000, endMs: clock.nowMs() });
  expect(await straysWith('nominal')).toEqual(['carrier']);
}, 60_000);
