/** Opens a history while the system lets this process write no byte to any file, and then lifts that limit. */
import { openForReading } from '@main/history/database';
import { History } from '@main/history/history';
import { limitFiles } from './limit-files';
import { ManualClock } from './manual-clock';

const file = process.argv[2];

limitFiles('0');
const clock = new ManualClock();
const history = new History(file, 'own', clock);
history.documents.write('note', 'kept');
history.log(clock.nowMs(), [{ subject: { id: 'p', name: '' }, quantity: 'fade.depth', value: 1 }], false);
await clock.advance(1000);
const whileFull = history.problem;

limitFiles('unlimited');
await clock.advance(1000);
const reader = openForReading(file);
const count = (table: string) => [table, reader.prepare(`SELECT count(*) FROM ${table}`).pluck().get()];
const seenByReader = Object.fromEntries(['readings', 'documents', 'sessions'].map(count));
console.log(JSON.stringify({ whileFull, afterwards: history.problem, seenByReader }));
reader.close();
history.close();
