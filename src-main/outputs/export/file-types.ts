import type { FileFormat } from '@shared/api/export-commands';
import { formatFileTime } from '@shared/units/format';
import type { ExportSource } from './source';

export const FILE_TYPES: Record<FileFormat, { extension: string; contentType: string }> = {
  csv: { extension: 'csv', contentType: 'text/csv; charset=utf-8' },
  json: { extension: 'json', contentType: 'application/json; charset=utf-8' },
  xlsx: {
    extension: 'xlsx',
    contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  },
  pdf: { extension: 'pdf', contentType: 'application/pdf' },
  archive: { extension: 'clearsky', contentType: 'application/octet-stream' },
  backup: { extension: 'sqlite', contentType: 'application/vnd.sqlite3' },
};

export function fileNameOf({ period, simulated }: ExportSource, format: FileFormat): string {
  const when = format === 'backup' ? `backup-${formatFileTime(period.toMs)}` : formatFileTime(period.fromMs);
  return `clearsky-${when}${simulated ? '-simulated' : ''}.${FILE_TYPES[format].extension}`;
}
