import { join } from 'node:path';
import type { StationKind } from '@shared/api/state';
import type { Revised } from '@shared/api/topics';
import { CHANGED_ELSEWHERE, UserError } from '@shared/errors';
import {
  DEFAULT_SHARING,
  outputsSchema,
  sharingSchema,
  type SharingSettings,
} from '@shared/sharing/settings';
import { z } from 'zod';
import { PrivateFile } from './private-file';

/** The demo has receivers of its own, so that its faults can never reach those of the real station. */
const storedSchema = z.object({
  revision: z.int(),
  server: sharingSchema.shape.server,
  outputs: z.object({ demo: outputsSchema, own: outputsSchema }),
});

/** Apart from the history, because it holds secrets and a history gets passed around. */
export class SettingsFile {
  readonly file: PrivateFile<z.infer<typeof storedSchema>>;

  constructor(dataFolder: string) {
    const { server, outputs } = DEFAULT_SHARING;
    const blank = { revision: 0, server, outputs: { demo: outputs, own: outputs } };
    this.file = new PrivateFile(join(dataFolder, 'sharing.json'), storedSchema, blank);
  }

  of(station: StationKind): Revised<SharingSettings> {
    const { revision, server, outputs } = this.file.value;
    return { station, revision, value: { server, outputs: outputs[station] } };
  }

  save({ station, revision, value }: Revised<SharingSettings>): void {
    this.file.update((stored) => {
      if (revision !== stored.revision) {
        throw new UserError(CHANGED_ELSEWHERE);
      }
      const outputs = { ...stored.outputs, [station]: value.outputs };
      return { revision: revision + 1, server: value.server, outputs };
    });
  }
}
