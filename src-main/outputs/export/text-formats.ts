import { formatIsoTime } from '@shared/units/format';
import { stringify } from 'csv-stringify/sync';
import { headingOf, sourceOf, tableOf, type ExportJob } from './table';

export async function* writeCsv(job: ExportJob): AsyncGenerator<string> {
  const { columns, batches } = await tableOf(job);
  const { decimalComma } = job.order;
  const delimiter = decimalComma ? ';' : ',';
  // A spreadsheet that splits at another separator must not find a formula behind one.
  const layout = { delimiter, quoted_match: /[,;\t]\s*[=+@-]/ };
  const headings = ['time (UTC)', ...columns.map(headingOf), 'source', 'event'];
  // Without the mark, Excel reads UTF-8 as the local code page. Only a heading can begin with a user's text.
  yield stringify([headings], { ...layout, bom: true, escape_formulas: true });
  const noValues = delimiter.repeat(columns.length);
  for await (const rows of batches) {
    const lines = rows.map((row) => {
      const time = formatIsoTime(row.timeMs);
      if ('text' in row) return time + noValues + delimiter + stringify([[sourceOf(row), row.text]], layout);
      const values = row.values.join(delimiter);
      return `${[time, decimalComma ? values.replaceAll('.', ',') : values, sourceOf(row), ''].join(delimiter)}\n`;
    });
    yield lines.join('');
  }
}

export async function* writeJson(job: ExportJob): AsyncGenerator<string> {
  const { columns, batches } = await tableOf(job);
  const { session, siteName, simulated, period } = job.source;
  const { name, operator, satellite, booking, notes } = session ?? {};
  const summary = {
    id: session?.id ?? null,
    site: siteName,
    simulated,
    start: formatIsoTime(period.fromMs),
    end: formatIsoTime(period.toMs),
    ...Object.fromEntries(
      Object.entries({ name, operator, satellite, booking, notes }).filter(([, text]) => text),
    ),
    intervalS: job.order.intervalMs && job.order.intervalMs / 1000,
  };
  yield `{"session":${JSON.stringify(summary)},\n"columns":${JSON.stringify(columns, ['name', 'unit', 'repeat'])},\n"rows":[`;
  let separator = '\n';
  for await (const rows of batches) {
    const lines = rows.map((row) => {
      const content = 'text' in row ? { event: row.text } : { values: row.values };
      return JSON.stringify({ time: formatIsoTime(row.timeMs), source: sourceOf(row), ...content });
    });
    yield separator + lines.join(',\n');
    separator = ',\n';
  }
  yield '\n]}\n';
}
