import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { openForReading } from '@main/history/database';
import { Random } from '@main/simulator/random';

async function killedAfter(file: string, alarmPeriodMs: number, lifeMs: number) {
  const script = join(import.meta.dirname, 'logging-child.ts');
  const child = spawn(process.execPath, ['--import', 'tsx', script, file, String(alarmPeriodMs)], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let printed = '';
  child.stdout.on('data', (chunk) => (printed += chunk));
  child.stdout.once('data', () => setTimeout(() => child.kill('SIGKILL'), lifeMs));
  const [code, signal] = await once(child, 'close');
  if (signal !== 'SIGKILL') throw new Error(`The child ended by itself, with code ${code}.`);
  return printed
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

/** Kills a logging process again and again on one file, and compares the file with what the process had shown. */
export async function killRounds(folder: string, rounds: number, seed: number) {
  const file = join(folder, 'station.sqlite');
  const random = new Random(seed);
  const found = { unsound: 0, longestLossMs: 0, eventsShown: 0, eventsLost: 0, readingsShown: 0 };
  for (let round = 0; round < rounds; round++) {
    // Every alarm commits the readings too, so half of the rounds have few.
    const shown = await killedAfter(file, round % 2 ? 7 : 1500, 50 + 2000 * random.uniform());
    // Reading leaves the log in place, so the next child is the one that recovers from it.
    const db = openForReading(file);
    const one = (sql: string, ...values) =>
      db
        .prepare(sql)
        .pluck()
        .get(...values);
    const rolledUp = one(
      'SELECT (SELECT total(count) FROM roll_ups WHERE width_ms = 60000) + (SELECT total(count) FROM open_minutes)',
    );
    if (one('PRAGMA integrity_check') !== 'ok' || rolledUp !== one('SELECT count(*) FROM readings'))
      found.unsound++;

    const sets = shown.filter(({ type }) => type === 'readings');
    const firstLost = sets.find(
      ({ timeMs, count }) =>
        one(
          'SELECT count(*) FROM readings WHERE series_id IN (SELECT id FROM series) AND time_ms = ?',
          timeMs,
        ) < count,
    );
    if (firstLost) found.longestLossMs = Math.max(found.longestLossMs, sets.at(-1).timeMs - firstLost.timeMs);
    found.readingsShown += sets.length;

    for (const { type, id } of shown.filter((each) => 'id' in each)) {
      found.eventsShown++;
      if (!one('SELECT 1 FROM alarm_events WHERE alarm_id = ? AND type = ?', id, type)) found.eventsLost++;
    }
    db.close();
  }
  return { ...found, setAside: readdirSync(folder).filter((name) => name.includes('damaged')).length };
}
