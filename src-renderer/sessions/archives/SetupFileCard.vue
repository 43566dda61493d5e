<script setup lang="ts">
import type { SetupChanges } from '@shared/api/archive-commands';
import type { StationKind } from '@shared/api/state';
import { messageOf } from '@shared/errors';
import { ref, shallowRef, useTemplateRef } from 'vue';
import { useStation } from '../../station/station-store';
import { uploadFile } from '../../station/upload';
import { saveFile } from '../../ui/download';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';

interface Chosen {
  file: File;
  kind: StationKind;
}

const station = useStation();
const notices = useNotices();
const picker = useTemplateRef('picker');
const asking = shallowRef<(Chosen & SetupChanges) | null>(null);
const problem = ref('');

async function exportFile(): Promise<void> {
  const { text, fileName } = await station.call(
    station.isOwner ? 'setupFile.exportWithOutputs' : 'setupFile.export',
    {},
  );
  saveFile(new Blob([text], { type: 'application/json' }), fileName);
}

async function send({ file, kind }: Chosen, confirmed: boolean): Promise<SetupChanges | null> {
  problem.value = '';
  try {
    const uploadId = await uploadFile(file, 'setup', new AbortController().signal, () => undefined);
    const command = station.isOwner ? 'setupFile.importWithOutputs' : 'setupFile.import';
    return await station.call(command, { uploadId, station: kind, confirmed });
  } catch (error) {
    problem.value = `${file.name}: ${messageOf(error)}`;
    return null;
  }
}

async function preview(files: FileList | null | undefined): Promise<void> {
  const file = files?.[0];
  // Or the same file, corrected, could not be chosen again.
  picker.value!.value = '';
  if (!file || !station.mayOperate || !station.state) return;
  const chosen = { file, kind: station.state.kind };
  const changes = await send(chosen, false);
  if (changes?.replaced.length) asking.value = { ...chosen, ...changes };
  else if (changes) tell(`${file.name} would change nothing.`, changes);
}

async function apply(chosen: Chosen): Promise<void> {
  asking.value = null;
  const changes = await send(chosen, true);
  if (changes) tell(`Applied ${chosen.file.name}.`, changes);
}

function tell(outcome: string, { notes }: SetupChanges): void {
  notices.tell([outcome, ...notes].join(' '), { stays: notes.length > 0 });
}
</script>

<template>
  <section
    class="panel stack"
    aria-label="Set-up file"
    @dragover.prevent
    @drop.prevent="preview($event.dataTransfer?.files)"
  >
    <h2>Set-up file</h2>
    <p class="muted">
      The set-up, plans, alarm rules and other settings as readable JSON, for another station. It holds no
      account, password or token.
    </p>
    <input ref="picker" type="file" hidden @change="preview(picker?.files)" />
    <div class="row">
      <button type="button" :disabled="!station.isOperator" @click="notices.attempt(exportFile)">
        Export set-up
      </button>
      <button type="button" :disabled="!station.mayOperate" @click="picker?.click()">Import set-up</button>
    </div>
    <p v-if="problem" class="problem" role="alert">
      <StatusText tone="warning">Not imported.</StatusText> {{ problem }}
    </p>

    <ModalDialog
      v-if="asking"
      title="Replace these settings?"
      :width-rem="52"
      action="Replace"
      @confirm="apply(asking)"
      @cancel="asking = null"
    >
      <table>
        <thead>
          <tr>
            <th>Part</th>
            <th>Now</th>
            <th>From {{ asking.file.name }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ part, now, after } in asking.replaced" :key="part">
            <th scope="row">{{ part }}</th>
            <td class="muted">{{ now }}</td>
            <td>{{ after }}</td>
          </tr>
        </tbody>
      </table>
      <p v-for="note in asking.notes" :key="note">{{ note }}</p>
      <p class="muted">History, accounts, passwords and tokens stay as they are.</p>
    </ModalDialog>
  </section>
</template>

<style scoped>
.problem,
td,
thead th {
  white-space: normal;
  overflow-wrap: anywhere;
}

tbody :is(th, td) {
  vertical-align: baseline;
}
</style>
