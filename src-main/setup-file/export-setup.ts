import type { StationKind } from '@shared/api/state';
import type { OutputSettings } from '@shared/sharing/settings';
import type { Documents } from '../history/tables/documents';
import { HEADING, type SetupFile } from './format';
import { addressesOf } from './output-addresses';
import { readParts } from './stored-parts';

/** `outputs` is null for someone who may not see them. */
export function setupFileText(
  station: StationKind,
  documents: Documents,
  outputs: OutputSettings | null,
): string {
  const file: SetupFile = {
    ...HEADING,
    station,
    ...readParts(documents),
    ...(outputs && { outputs: addressesOf(outputs) }),
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}
