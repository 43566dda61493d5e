import { stateOf } from '@shared/alarms/alarm';
import { AlarmEngine } from '@shared/alarms/alarm-engine';
import { DEFAULT_POLICY } from '@shared/alarms/policy';
import { Announcer } from '@shared/alarms/summary';
import { expect, test } from 'vitest';

const text = (key) => ({ key, title: `Title of ${key}`, detail: '', advice: '' });
/** Both kinds have delays of 5 s. A level is a warning and a margin is critical. */
const level = (key = 'level', cause?) => ({
  ...text(key),
  kind: 'carrier-level',
  cause: cause && text(cause),
});
const margin = (key = 'margin', cause?) => ({ ...level(key, cause), kind: 'carrier-margin' });
const SHIFT = { by: 'Night shift', note: 'Seen' };

function bench({ policy = DEFAULT_POLICY, open = [], lastId = 0 } = {}) {
  let nowMs = 0;
  const engine = new AlarmEngine({ nowMs: () => nowMs, monotonicMs: () => nowMs }, () => policy, {
    open,
    lastId,
  });
  const events = [];
  engine.subscribe(({ type, alarm }) => events.push(`${type} ${alarm.key}`));
  return {
    engine,
    events,
    states: () => engine.list.map((alarm) => `${alarm.key} ${stateOf(alarm)}`),
    wait: (seconds) => (nowMs += 1000 * seconds),
    /** Reports once a second, so that the conditions last for one second less than the count. */
    hold(reports, ...conditions) {
      for (let count = 0; count < reports; count++, nowMs += 1000) {
        engine.report('source', conditions, false);
        engine.endExpiredShelves();
      }
    },
  };
}

test('a fault must last for the on delay, and be gone for the off delay', () => {
  const { hold, events, engine } = bench();
  hold(5, level());
  hold(4);
  hold(5, level());
  expect(events).toEqual([]);
  hold(1, level());
  expect(engine.list).toMatchObject([{ sinceMs: 9000, raisedMs: 14_000, severity: 'warning' }]);
  hold(5);
  hold(1, level());
  hold(5);
  expect(events).toEqual(['raised level']);
  hold(1);
  expect(events).toEqual(['raised level', 'returned level']);
});

test('an alarm closes once it has both returned and been acknowledged, in either order', () => {
  const { hold, engine, states } = bench();
  hold(6, level('a'), level('b'));
  engine.acknowledge([1], SHIFT);
  expect(states()).toEqual(['b unacknowledged', 'a acknowledged']);
  engine.acknowledge([1], { by: 'Day shift', note: '' });
  expect(engine.list[1].acknowledgement).toMatchObject(SHIFT);
  hold(6);
  expect(states()).toEqual(['b returned']);
  engine.acknowledge([2], SHIFT);
  expect(states()).toEqual([]);
});

test('an acknowledgement meant for one occurrence does not cover the next', () => {
  const { hold, engine, states } = bench();
  hold(6, level());
  hold(6);
  hold(6, level());
  engine.acknowledge([1], SHIFT);
  expect(states()).toEqual(['level unacknowledged']);
});

test('a shelf keeps a fault quiet as it comes and goes, and then lets it call again', () => {
  const { hold, engine, states } = bench();
  const announcer = new Announcer();
  hold(6, level());
  expect(announcer.next(engine.list).title).toBe('Title of level');
  expect(announcer.next(engine.list)).toBeNull();
  engine.acknowledge([1], SHIFT);
  engine.shelve(1, 60_000, SHIFT);
  hold(10);
  hold(50, level());
  expect(states()).toEqual(['level shelved']);
  expect(announcer.next(engine.list)).toBeNull();
  hold(1, level());
  expect(states()).toEqual(['level unacknowledged']);
  expect(announcer.next(engine.list)).not.toBeNull();

  engine.shelve(engine.list[0].id, 20_000, SHIFT);
  hold(21);
  expect(states()).toEqual([]);
});

test('faults with one cause are one alarm, which calls again only when it grows worse', () => {
  const { hold, engine, events, states } = bench();
  hold(3, level('a', 'rain'));
  hold(6, level('a', 'rain'), level('b', 'rain'));
  engine.acknowledge([1], SHIFT);
  for (let swing = 0; swing < 3; swing++) {
    hold(6, level('a', 'rain'), margin('c', 'rain'));
    hold(6, level('a', 'rain'));
  }
  expect(states()).toEqual(['rain unacknowledged']);
  expect(events).toEqual(['raised rain', 'acknowledged rain', 'escalated rain']);
});

test('a fault that outlasts its shared cause gets its own alarm', () => {
  const { hold, states } = bench();
  hold(6, margin('a', 'rain'), margin('b', 'rain'));
  hold(7, margin('a'));
  expect(states()).toEqual(['a unacknowledged', 'rain returned']);
});

test('a gap in the data counts towards neither delay', () => {
  const { hold, wait, engine, events } = bench();
  hold(6, level('a'));
  hold(3, level('b'));
  engine.interrupt('source');
  wait(60);
  hold(3, level('b'));
  expect(events).toEqual(['raised a']);
  hold(1, level('b'));
  expect(events).toEqual(['raised a', 'returned a', 'raised b']);
});

test('a suppressed alarm is set aside and comes back as it was', () => {
  const { hold, engine, states } = bench();
  hold(6, level());
  engine.suppress('source', 'Analyzer: no data');
  expect(states()).toEqual(['level suppressed']);
  engine.suppress('source', null);
  expect(states()).toEqual(['level unacknowledged']);
});

test('a restart raises nothing again, and numbers on from the last alarm', () => {
  const before = bench();
  before.hold(6, level('a', 'rain'), level('b', 'rain'));
  before.engine.acknowledge([1], SHIFT);
  const { hold, engine, events } = bench({ open: JSON.parse(JSON.stringify(before.engine.list)), lastId: 1 });
  expect(engine.standing('source').isRaised('b')).toBe(true);
  hold(6, level('a', 'rain'), level('b', 'rain'), margin());
  expect(events).toEqual(['raised margin']);
  expect(engine.list.map(({ id }) => id)).toEqual([2, 1]);
});

test('the user’s rule replaces a kind’s own', () => {
  const { hold, engine } = bench({
    policy: {
      deadbandDb: 1,
      rules: { 'carrier-level': { severity: 'critical', onDelayS: 0, offDelayS: 0 } },
    },
  });
  hold(1, level());
  expect(engine.list).toMatchObject([{ severity: 'critical' }]);
});

test.each([
  [4, 2, ['raised level']],
  [2, 4, []],
])('a fault that is there for %i reports and gone for %i gives %j', (there, gone, expected) => {
  const { hold, events } = bench();
  for (let cycle = 0; cycle < 10; cycle++) {
    hold(there, level());
    hold(gone);
  }
  expect(events).toEqual(expected);
});

test('a shelved warning does not cover a critical fault, at once or when it comes again', () => {
  for (const gapReports of [0, 6]) {
    const { hold, engine, states } = bench();
    hold(6, level('a', 'rain'));
    engine.shelve(1, 3600_000, SHIFT);
    hold(gapReports);
    hold(6, level('a', 'rain'), margin('b', 'rain'));
    expect(states()).toEqual(['rain unacknowledged']);
  }
});

test('an acknowledged alarm calls again when it spreads, but not for ground that it has had', () => {
  const { hold, engine, states } = bench();
  const strays = (extent) => ({ ...level(), extent });
  hold(6, strays(1));
  engine.acknowledge([1], SHIFT);
  hold(1, strays(2));
  expect(states()).toEqual(['level unacknowledged']);
  engine.acknowledge([1], SHIFT);
  hold(1, strays(1));
  hold(1, strays(2));
  expect(states()).toEqual(['level acknowledged']);
});

test('an alarm whose source is switched off does not claim to have recovered', () => {
  const { hold, engine } = bench();
  hold(6, level());
  engine.keepOnly([]);
  expect(engine.list[0].detail).toMatch(/No longer monitored/);
});

test('an alarm is clearing only while all its members wait out their off delay', () => {
  const { hold, engine } = bench();
  const clearing = () => engine.list.map((alarm) => alarm.clearing);
  hold(6, level('a', 'rain'), level('b', 'rain'));
  hold(1, level('a', 'rain'));
  expect(clearing()).toEqual([undefined]);
  hold(1);
  expect(clearing()).toEqual([true]);
  hold(1, level('b', 'rain'));
  expect(clearing()).toEqual([undefined]);
  hold(6);
  expect(engine.list).toMatchObject([{ returnedMs: 14_000 }]);
  expect(clearing()).toEqual([undefined]);
});
