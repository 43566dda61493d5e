import { writeFile } from 'node:fs/promises';
import type { ExportOrder } from '@shared/api/export-commands';
import { writeArchive } from '../../archives/write-archive';
import { writeBackup } from '../../archives/write-backup';
import { openForReading } from '../../history/database';
import { writeReport } from './report/write-report';
import type { ExportSource } from './source';
import { writeCsv, writeJson } from './text-formats';
import { writeXlsx } from './xlsx/write-xlsx';

export interface ExportInput {
  source: ExportSource;
  order: ExportOrder;
  outFile: string;
}

const WRITERS = { csv: writeCsv, json: writeJson, xlsx: writeXlsx, pdf: writeReport };

/** The worker's job. Whoever calls it removes the file if it fails. */
export async function writeExport(
  { source, order, outFile }: ExportInput,
  onProgress: (share: number) => void,
): Promise<void> {
  const { file, period, session } = source;
  if (order.format === 'backup') return writeBackup(file, outFile, onProgress);
  if (order.format === 'archive')
    return writeArchive(file, { ...period, sessionId: session?.id }, outFile, onProgress);
  const db = openForReading(file);
  try {
    // Each page is read about once, so a large cache would only take memory.
    db.pragma('cache_size = -4000');
    await writeFile(outFile, WRITERS[order.format]({ db, source, order, onProgress }));
  } finally {
    db.close();
  }
}
