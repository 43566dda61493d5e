import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExportOrder } from '@shared/api/export-commands';
import { findSource } from '@main/outputs/export/source';
import { writeExport } from '@main/outputs/export/write-export';
import { parse } from 'csv-parse/sync';

/** Runs the worker's job on this thread, and gives the file's path. */
export async function exported(folder: string, order: ExportOrder): Promise<string> {
  const outFile = join(folder, `exported.${order.format}`);
  await writeExport({ source: findSource(folder, order), order, outFile }, () => undefined);
  return outFile;
}

export async function exportedRows(folder: string, order: Partial<ExportOrder> = {}): Promise<string[][]> {
  const file = await exported(folder, { format: 'csv', ...order });
  return parse(readFileSync(file), { bom: true, delimiter: order.decimalComma ? ';' : ',' });
}
