import { every } from '@shared/time/clock';
import type { Application } from '../application';
import { LevelLogTasks } from '../files/level-log/tasks';
import { Uploads } from '../files/uploads';

interface Transfers {
  uploads: Uploads;
  levelLogTasks: LevelLogTasks;
}

const CLOSE_CHECK_MS = 250;
const all = new WeakMap<Application, Transfers>();

/** What all viewers' imports share. It is made on first use, and ends when the application has closed its history. */
export function transfersOf(app: Application): Transfers {
  const known = all.get(app);
  if (known) return known;
  const transfers = { uploads: new Uploads(app.dataFolder, app.clock), levelLogTasks: new LevelLogTasks() };
  all.set(app, transfers);
  const stop = every(app.clock, CLOSE_CHECK_MS, () => {
    if (app.station.history.db.open) return;
    stop();
    transfers.levelLogTasks.close();
    void transfers.uploads.close();
  });
  return transfers;
}
