import { sessionHandlers } from '@main/api/session-handlers';
import { saveFadeEvent } from '@main/history/tables/fade-events';
import { markersIn } from '@main/history/tables/markers';
import { FIRST_FORMAT } from '@main/history/migrations/first-format';
import { findSession, listSessions } from '@main/history/tables/sessions';
import { trendGaps } from '@main/history/trends/trend-gaps';
import { appliedSettings, settingChanges } from '@main/sessions/applied-settings';
import { COMMAND_INPUTS } from '@shared/api/commands';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { openStation } from '../../support/station-bench';

const BLANK = { name: '', operator: '', siteName: '', satellite: '', booking: '', notes: '' };

async function bench() {
  const station = await openStation();
  const { app, clock } = station;
  const call = (name, input) =>
    sessionHandlers(app)[`session.${name}`](COMMAND_INPUTS[`session.${name}`].parse(input));
  await clock.advance(2000);
  return {
    ...station,
    call,
    db: app.station.history.db,
    start: (fields) => call('start', { runningId: app.state.sessionId, fields: { ...BLANK, ...fields } }),
    end: () => call('end', { runningId: app.state.sessionId }),
    cut: (name, fromMs, toMs) => call('cut', { station: 'demo', fromMs, toMs, fields: { ...BLANK, name } }),
    mark: (timeMs, text, seen = null) => call('saveMarker', { station: 'demo', timeMs, text, by: '', seen }),
    search: (text, within = null, offset = 0) => call('search', { text, within, offset }),
    remove(id) {
      const { session, removed } = call('previewDeletion', { id });
      return clock.run(call('delete', { id, seenName: session.name, seenRemoved: removed }));
    },
  };
}

const ids = ({ sessions }) => sessions.map(({ id }) => id);

test('a file of format 1 gives its sessions, and no markers or settings', () => {
  const db = new Sqlite(':memory:')
    .exec(FIRST_FORMAT)
    .exec(`INSERT INTO sessions VALUES (1, 'Roof', 10, 20, 0)`);
  const session = {
    ...BLANK,
    id: '1',
    siteName: 'Roof',
    startMs: 10,
    endMs: 20,
    simulated: false,
    isRun: true,
  };
  expect(listSessions(db, 'own')).toEqual([session]);
  expect(['1', 'demo-1', '01', 'x'].map((id) => findSession(db, 'own', id))).toEqual([
    session,
    null,
    null,
    null,
  ]);
  for (const read of [markersIn, appliedSettings, settingChanges])
    expect(read(db, { fromMs: 0, toMs: 30 })).toEqual([]);
});

test('sessions are found by any word in any case, by marker and by day, with their fades', async () => {
  const { app, clock, db, start, end, mark, search } = await bench();
  const id = start({ name: 'Große Küche', operator: 'Åsa', siteName: 'Pitch', booking: '50%_A' });
  const startMs = clock.nowMs();
  await clock.advance(3000);
  mark(startMs + 1000, 'Émission');
  for (const [afterMs, peakDb, cause] of [
    [100, 4, 'rain'],
    [900, 7.5, 'rain'],
    [1500, 9, 'gain-drift'],
  ]) {
    const atMs = startMs + afterMs;
    saveFadeEvent(db, 'downlink', true, {
      startMs: atMs,
      peakMs: atMs,
      endMs: atMs + 500,
      peakDb,
      cause,
      atLeast: false,
      complete: true,
    });
  }
  end();
  for (const text of ['GROSSE küche', 'åSA pitch', 'émission', '%_']) expect(ids(search(text))).toEqual([id]);
  expect(search('küche absent').total).toBe(0);
  expect(search(app.station.setup.value.paths[0].satellite).total).toBe(3);
  expect(search('', { fromMs: startMs + 1, toMs: startMs + 2 }).sessions).toMatchObject([
    { id, fades: 2, deepestFade: { valueDb: 7.5 } },
  ]);
});

test('thousands of sessions come a page at a time, newest first', async () => {
  const { db, search } = await bench();
  db.exec(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3000)
    INSERT INTO sessions (name, site_name, start_ms, end_ms, simulated) SELECT 'Job ' || i, '', i * 10, i * 10 + 5, 1 FROM n`);
  const { sessions, total } = search('job', null, 25);
  expect([total, sessions.length, sessions[0].name]).toEqual([3000, 25, 'Job 2975']);
});

test('two people may edit different fields, but not the same one or the same marker', async () => {
  const { clock, db, call, start, mark } = await bench();
  const id = start({ name: 'Match' });
  const seen = call('running', {});
  const edit = (change) => call('edit', { id, seen, fields: { ...seen, ...change } });
  edit({ notes: 'Windy' });
  edit({ booking: 'B7' });
  expect(() => edit({ name: 'Final', notes: 'Calm' })).toThrow(/Notes was changed elsewhere.*Windy/);
  expect(findSession(db, 'demo', id)).toMatchObject({ name: 'Match', notes: 'Windy', booking: 'B7' });
  expect(() => call('end', { runningId: 'demo-1' })).toThrow('Another session has begun');

  mark(clock.nowMs(), 'On air');
  const [marker] = call('open', { id, within: null }).markers;
  mark(marker.timeMs, 'Off air', marker);
  expect(() => mark(marker.timeMs, 'Late', marker)).toThrow('Off air');
  expect(() => call('removeMarker', { station: 'demo', seen: marker })).toThrow('Off air');
  expect(() => mark(clock.nowMs() + 1, 'Soon')).toThrow('not come yet');
  expect(() => mark(5, 'Long ago')).toThrow('Nothing was logged');
});

test('deleting a run leaves a gap, except where a stretch was cut out of it', async () => {
  const { app, clock, db, call, start, end, cut, mark, search, remove, logged } = await bench();
  const id = start({ name: 'Test' });
  const startMs = clock.nowMs();
  await clock.advance(9000);
  expect(() => remove(id)).toThrow('running session');
  end();
  await clock.advance(1000);
  const stale = call('previewDeletion', { id });
  const [fromMs, toMs, endMs] = [startMs + 3000, startMs + 6000, startMs + 9000];
  const cutId = cut('Keep', fromMs, toMs);
  mark(startMs + 1000, 'Goes');
  mark(startMs + 4000, 'Stays');
  await expect(call('delete', { id, seenName: 'Test', seenRemoved: stale.removed })).rejects.toThrow(
    'Nothing was deleted',
  );

  const before = logged('beacon.level');
  const kept = before.filter(({ timeMs: t }) => t <= startMs || (t >= fromMs && t <= toMs) || t >= endMs);
  expect(kept.length).toBeLessThan(before.length);
  const whole = { fromMs: startMs - 1000, toMs: clock.nowMs() };
  const levels = () => logged('beacon.level').slice(0, kept.length);
  await remove(id);
  expect(levels()).toEqual(kept);
  expect(markersIn(db, whole)).toMatchObject([{ text: 'Stays' }]);
  expect(trendGaps(db, null, whole, clock.nowMs())).toMatchObject([
    { startMs, endMs: fromMs },
    { startMs: toMs, endMs },
  ]);
  expect(ids(search(''))).toEqual(['demo-3', cutId, 'demo-1']);
  expect(listSessions(db, 'demo')[0].id).toBe(app.state.sessionId);

  await remove(cutId);
  expect(levels()).toEqual(kept);
  expect(ids(search(''))).toEqual(['demo-3', 'demo-kept-1', 'demo-1']);
  await remove('demo-kept-1');
  expect(logged('beacon.level').filter(({ timeMs }) => timeMs > startMs && timeMs < endMs)).toEqual([]);
});

test('the settings are those of the start, and a change says from what to what', async () => {
  const { app, clock, call, editSetup } = await bench();
  editSetup((setup) => (setup.paths[0].levelOffsetDb = 2.25));
  app.station.policy.replace({ deadbandDb: 1, rules: {} });
  await clock.advance(1000);
  const { applied, changes } = call('settings', { id: 'demo-1' });
  expect(applied.find(({ heading }) => heading === 'Receive path Downlink').lines).toContain(
    'Level offset: 0 dB',
  );
  expect(applied.at(-1)).toEqual({ heading: 'Alarm rules', lines: ['All at their defaults'] });
  expect(changes.map(({ text }) => text)).toEqual(
    expect.arrayContaining([
      'Receive path Downlink: Level offset changed from 0 dB to 2.25 dB',
      'Alarm rules: Deadband changed from 0.5 dB to 1 dB',
    ]),
  );
});
