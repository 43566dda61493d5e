import { isDeepStrictEqual } from 'node:util';
import type { SetupChanges } from '@shared/api/archive-commands';
import type { StationKind } from '@shared/api/state';
import { messageOf, UserError } from '@shared/errors';
import type { Setup } from '@shared/setup/setup';
import type { OutputSettings } from '@shared/sharing/settings';
import type { Database } from 'better-sqlite3';
import type { Documents } from '../history/tables/documents';
import type { SettingsFile } from '../sharing/settings-file';
import { PART_WORDS } from './describe';
import type { SetupFile, SetupParts } from './format';
import { withAddresses } from './output-addresses';
import { readParts, writeParts } from './stored-parts';

export interface SetupImport {
  station: StationKind;
  changes: SetupChanges;
  /** Only those that differ. */
  parts: Partial<SetupParts>;
  outputs: OutputSettings | null;
}

function onSimulator(setup: Setup, { instruments }: Setup): Setup {
  const instrumentId = instruments[0]?.id;
  if (instrumentId === undefined)
    throw new UserError('Open the demo once before importing a set-up into it.');
  return { ...setup, instruments, paths: setup.paths.map((path) => ({ ...path, instrumentId })) };
}

/** The demo and a real station never take over each other's equipment. */
function fitted(
  file: SetupFile,
  station: StationKind,
  now: SetupParts,
  notes: string[],
): Partial<SetupParts> {
  let { setup, rotator } = file;
  if (setup && station === 'demo') {
    setup = onSimulator(setup, now.setup);
    if (file.station !== 'demo')
      notes.push('The demo stays on its simulator, which then feeds every signal path.');
  } else if (setup && file.station === 'demo') {
    setup = { ...setup, instruments: setup.instruments.map((each) => ({ ...each, enabled: false })) };
    notes.push('The file is the demo’s, so its analyzer is switched off. Enter your own under Setup.');
  }
  if (rotator && (rotator.address === null) !== (station === 'demo')) {
    notes.push(
      station === 'demo' ? 'The demo keeps its practice rotator.' : 'The practice rotator is left out.',
    );
    rotator = null;
  }
  return { ...file, setup, rotator };
}

/** Works out what the file would change, and changes nothing. `outputs` is null for someone who may not set them. */
export function planImport(
  file: SetupFile,
  station: StationKind,
  documents: Documents | null,
  outputs: OutputSettings | null,
): SetupImport {
  const changes: SetupChanges = { replaced: [], notes: [] };
  const now = readParts(documents);
  const wanted = fitted(file, station, now, changes.notes);
  const parts: Partial<SetupParts> = {};
  const compare = <Part extends keyof SetupParts>(part: Part): void => {
    const value: SetupParts[Part] | undefined = wanted[part];
    if (!value || isDeepStrictEqual(value, now[part])) return;
    const [title, describe] = PART_WORDS[part];
    const [before, after] = [describe(now[part]), describe(value)];
    parts[part] = value;
    changes.replaced.push({
      part: title,
      now: before,
      after: after === before ? `${after}, with other values` : after,
    });
  };
  for (const part of Object.keys(PART_WORDS) as (keyof SetupParts)[]) compare(part);

  let next = outputs;
  if (file.outputs?.snmp || file.outputs?.webhook) {
    if (file.station !== station)
      changes.notes.push('The demo and your station keep their alarm outputs apart.');
    else if (!outputs)
      changes.notes.push('Alarm outputs are left out: they are set at the station’s own computer.');
    else next = withAddresses(outputs, file.outputs, changes);
  }
  return { station, changes, parts, outputs: isDeepStrictEqual(next, outputs) ? null : next };
}

/** All or nothing, in the history and in the file that holds the outputs. */
export function storeImport(
  { station, parts, outputs }: SetupImport,
  { db, documents }: { db: Database; documents: Documents },
  settings: SettingsFile,
): void {
  const before = settings.file.value;
  let outputsSaved = false;
  try {
    db.transaction(() => {
      writeParts(documents, parts);
      if (!outputs) return;
      const { value, ...basis } = settings.of(station);
      settings.save({ ...basis, value: { ...value, outputs } });
      outputsSaved = true;
    }).immediate();
  } catch (error) {
    if (outputsSaved) settings.file.replace(before);
    throw new UserError(`Nothing was changed, because the set-up could not be stored: ${messageOf(error)}`);
  }
}
