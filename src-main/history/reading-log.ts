import type { Reading } from '@shared/history/quantities';
import type { Database, Statement } from 'better-sqlite3';
import { RollUpWriter } from './tables/roll-ups';

export class ReadingLog {
  private readonly series = new Map<string, { id: number; name: string }>();
  private readonly upsertSeries: Statement<[string, string, number, string], number>;
  private readonly insertReading: Statement<[number, number, number]>;
  private readonly insertRepeated: Statement<[number, number, number]>;
  private readonly rollUps: RollUpWriter;

  constructor(db: Database) {
    this.rollUps = new RollUpWriter(db);
    this.upsertSeries = db
      .prepare<[string, string, number, string], number>(
        `INSERT INTO series (subject_id, quantity, simulated, subject_name) VALUES (?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET subject_name = excluded.subject_name RETURNING id`,
      )
      .pluck();
    this.insertRepeated = db.prepare(
      'INSERT INTO repeated_readings (series_id, time_ms, value) VALUES (?, ?, ?)',
    );
    this.insertReading = db.prepare(
      'INSERT OR IGNORE INTO readings (series_id, time_ms, value) VALUES (?, ?, ?)',
    );
  }

  write(timeMs: number, readings: Reading[], simulated: boolean): void {
    for (const reading of readings) {
      const id = this.seriesId(reading, simulated);
      if (this.insertReading.run(id, timeMs, reading.value).changes > 0)
        this.rollUps.add(id, timeMs, reading);
    }
  }

  /** For a time that is already logged: kept apart, so that trends and exports never mix the two. */
  writeRepeated(timeMs: number, readings: Reading[], simulated: boolean): void {
    for (const reading of readings)
      this.insertRepeated.run(this.seriesId(reading, simulated), timeMs, reading.value);
  }

  /** Ends every transaction, so that readings and their roll-ups reach the disk together or not at all. */
  beforeCommit(): void {
    this.rollUps.write();
  }

  /** A rolled-back transaction may have taken new series with it, and its readings will come again. */
  afterRollback(): void {
    this.series.clear();
    this.rollUps.forget();
  }

  private seriesId({ subject, quantity }: Reading, simulated: boolean): number {
    const key = `${subject.id} ${quantity} ${simulated}`;
    const known = this.series.get(key);
    if (known?.name === subject.name) return known.id;
    const id = this.upsertSeries.get(subject.id, quantity, Number(simulated), subject.name)!;
    this.series.set(key, { id, name: subject.name });
    return id;
  }
}
