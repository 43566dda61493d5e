/** Runs a station into a damaged history on a full disk, restarts it there, and then frees the disk. */
import { readdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { Application } from '@main/application';
import { Sky } from '@main/simulator/sky/sky';
import { isActive } from '@shared/alarms/alarm';
import { connectDirectly } from './direct-analyzer';
import { limitFiles } from './limit-files';
import { ManualClock } from './manual-clock';
import { spoil } from './spoil';

const dataFolder = process.argv[2];
const clock = new ManualClock();
const connect = connectDirectly(new Sky(clock, 'clear-sky', 1), clock, 1, () => 500);
const options = { clock, dataFolder, connect, instrumentUrl: 'nra://127.0.0.1' };
let app = await Application.open(options);

async function close() {
  let isClosed = false;
  void app.close().then(() => (isClosed = true));
  while (!isClosed) await Promise.all([clock.advance(10), setImmediate()]);
}
const column = (sql: string) => app.station.history.db.prepare(sql).pluck().all();
const seen = () => ({
  site: app.station.setup.value.site.name,
  problem: app.state.loggingProblem,
  isLive: app.state.jobs.some(({ stale }) => !stale),
  alarms: app.state.alarms.filter(isActive).map(({ key }) => key),
  setAside: readdirSync(dataFolder).filter((name) => /damaged-\w+$/.test(name)).length,
});
function renameSite(name: string) {
  const edit = structuredClone(app.station.setup.current);
  edit.value.site.name = name;
  Object.assign(edit.value.paths[0].view, { centerHz: 1300e6, spanHz: 10e6 });
  app.saveSetup(edit);
}

renameSite('Before');
await clock.advance(1000);
const { db } = app.station.history;
const [page] = column(`SELECT rootpage FROM sqlite_schema WHERE name = 'readings'`);
db.pragma('wal_checkpoint(TRUNCATE)');
spoil(db.name, 4096 * (page - 1), 4096);
db.pragma('shrink_memory');
limitFiles('0');
await clock.advance(6000);
const running = seen();

await close();
app = await Application.open(options);
await clock.advance(3000);
const restarted = seen();

renameSite('Meanwhile');
app.station.alarms.acknowledge(
  app.state.alarms.map(({ id }) => id),
  { by: 'Operator', note: '' },
);
limitFiles('unlimited');
await clock.advance(7000);
const freed = {
  ...seen(),
  signed: column('SELECT signed_by FROM alarm_events WHERE signed_by NOT NULL'),
  hasReadings: column('SELECT 1 FROM readings').length > 0,
};
console.log(JSON.stringify({ running, restarted, freed }));
await close();
