import type { SessionSummary } from '@shared/api/commands';
import { openForReading } from '../../history/database';
import { FILE_TYPES, fileNameOf } from './file-types';
import { findSource } from './source';
import { writeCsv, writeJson } from './text-formats';

export interface SessionExport {
  session: SessionSummary;
  fileName: string;
  contentType: string;
  content(): AsyncGenerator<string>;
}

/** A whole session as text that flows while it is read, for a program that fetches it. With no id, the latest. */
export function exportSession(
  folder: string,
  order: { sessionId?: string; format: 'csv' | 'json' },
): SessionExport {
  const source = findSource(folder, { sessionId: order.sessionId });
  const write = order.format === 'csv' ? writeCsv : writeJson;
  return {
    session: source.session!,
    fileName: fileNameOf(source, order.format),
    contentType: FILE_TYPES[order.format].contentType,
    async *content() {
      const db = openForReading(source.file);
      try {
        yield* write({ db, source, order, onProgress: () => undefined });
      } finally {
        db.close();
      }
    },
  };
}
