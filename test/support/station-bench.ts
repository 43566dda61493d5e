import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application } from '@main/application';
import type { ApplicationOptions } from '@main/running-station';
import { isActive } from '@shared/alarms/alarm';
import { onTestFinished } from 'vitest';
import { SocketClock } from './socket-clock';

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'clearsky-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A station on simulated time; the demo by default. Pass an earlier bench's clock and folder to restart it. */
export async function openStation({
  clock = new SocketClock(),
  dataFolder = temporaryFolder(),
  ...options
}: Partial<ApplicationOptions> & { clock?: SocketClock } = {}) {
  const app = await Application.open({ clock, dataFolder, ...options });
  const close = () => clock.run(app.close());
  onTestFinished(close);
  return {
    app,
    clock,
    dataFolder,
    close,
    job: (kind: string) => app.state.jobs.find((job) => job.kind === kind),
    alarmKeys: () => app.state.alarms.filter(isActive).map((alarm) => alarm.key),
    rows: (table: string) => app.station.history.db.prepare(`SELECT * FROM ${table}`).all(),
    logged(quantity: string) {
      app.station.history.flush();
      return app.station.history.db
        .prepare(
          `SELECT time_ms AS timeMs, value, simulated FROM readings JOIN series ON series.id = series_id
           WHERE quantity = ? ORDER BY time_ms`,
        )
        .all(quantity);
    },
    editSetup(change) {
      const edit = structuredClone(app.station.setup.current);
      change(edit.value);
      app.saveSetup(edit);
    },
  };
}
