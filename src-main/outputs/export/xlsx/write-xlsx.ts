import { describeExport } from '../describe-export';
import { headingOf, PRUNED_NOTE, sourceOf, tableOf, type ExportJob } from '../table';
import type { Cell, SheetColumn } from './sheet-xml';
import { Workbook } from './workbook';

const TIME: SheetColumn = { heading: 'time (UTC)', width: 20, format: 'time' };
const words = (heading: string, width: number): SheetColumn => ({ heading, width, format: 'text' });

/** The readings stand alone on their sheet, so that any columns can be charted as they are. */
export async function* writeXlsx(job: ExportJob, workbook = new Workbook()): AsyncGenerator<Uint8Array> {
  const { columns, batches } = await tableOf(job);
  const events: Cell[][] = [];
  let pruned = false;
  async function* readings(): AsyncGenerator<Cell[][]> {
    for await (const rows of batches) {
      const cells: Cell[][] = [];
      for (const row of rows) {
        if ('values' in row) cells.push([row.timeMs, ...row.values, sourceOf(row)]);
        else events.push([row.timeMs, row.kind, sourceOf(row), row.text]);
        pruned ||= 'kind' in row && row.text.startsWith(PRUNED_NOTE);
      }
      yield cells;
    }
  }
  const values = columns.map((each) => ({ heading: headingOf(each), width: 20, format: each.decimals }));
  yield* workbook.sheets('Readings', [TIME, ...values, words('source', 11)], readings());
  yield* workbook.sheets(
    'Events',
    [TIME, words('kind', 10), words('source', 11), words('event', 120)],
    [events],
  );
  const { about, rows, settings } = describeExport(job);
  const pruning = pruned
    ? [['Pruned', 'Some rows come from coarser roll-ups. The notes under Events say which.']]
    : [];
  yield* workbook.sheets(
    'Session',
    [words('item', 36), words('value', 120)],
    [[...about, rows, ...pruning, ...settings]],
  );
  yield* workbook.end();
}
