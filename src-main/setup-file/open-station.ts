import type { ArchiveCommandResults, SetupChanges } from '@shared/api/archive-commands';
import type { StationKind } from '@shared/api/state';
import { UserError } from '@shared/errors';
import type { OutputSettings } from '@shared/sharing/settings';
import { formatFileTime } from '@shared/units/format';
import type { Application } from '../application';
import { setupFileText } from './export-setup';
import { parseSetupFile } from './format';
import { planImport, storeImport } from './import-setup';

function outputsOf({ sharing, station }: Application, withOutputs: boolean): OutputSettings | null {
  sharing.refresh();
  return withOutputs ? sharing.settings.of(station.kind).value.outputs : null;
}

export function exportOpenStation(
  app: Application,
  withOutputs: boolean,
): ArchiveCommandResults['setupFile.export'] {
  const { kind, history } = app.station;
  return {
    fileName: `clearsky-${kind === 'demo' ? 'demo-' : ''}setup-${formatFileTime(app.clock.nowMs())}.json`,
    text: setupFileText(kind, history.documents, outputsOf(app, withOutputs)),
  };
}

export function importIntoOpenStation(
  app: Application,
  bytes: Uint8Array,
  request: { station: StationKind; confirmed: boolean; withOutputs: boolean },
): SetupChanges {
  const { station } = app;
  if (request.station !== station.kind) throw new UserError('Another station has been opened meanwhile.');
  const outputs = outputsOf(app, request.withOutputs);
  const plan = planImport(parseSetupFile(bytes), station.kind, station.history.documents, outputs);
  if (!request.confirmed) return plan.changes;

  if (app.antenna.state.activity) throw new UserError('The rotator is at work. Stop it first.');
  if (station.history.problem !== null)
    throw new UserError(
      `Nothing was changed, because the history cannot be written: ${station.history.problem}`,
    );
  storeImport(plan, station.history, app.sharing.settings);
  for (const document of [station.plans, station.policy, station.fadeSettings, station.setup])
    document.reload();
  app.antenna.reloadRotator();
  app.publishState();
  return plan.changes;
}
