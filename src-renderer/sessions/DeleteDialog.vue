<script setup lang="ts">
import type { Deletion } from '@shared/api/session-commands';
import { titleOf } from '@shared/sessions/session';
import { formatDuration } from '@shared/units/format';
import { useStation } from '../station/station-store';
import ModalDialog from '../ui/ModalDialog.vue';
import { useNotices } from '../ui/notices';
import { useSubmit } from './use-submit';
import { formatStretch } from './wording';

const { deletion } = defineProps<{ deletion: Deletion }>();
const emit = defineEmits<{ close: [] }>();

const station = useStation();
const notices = useNotices();
const { session, removed, markers, keptFor } = deletion;

const { submit, busy } = useSubmit(
  () => ({}),
  async () => {
    const deleting = station.call('session.delete', {
      id: session.id,
      seenName: session.name,
      seenRemoved: removed,
    });
    // As a notice, since the dialog may be closed before a long deletion ends.
    await notices.attempt(() => deleting, `Deleted ${titleOf(session)}.`);
    emit('close');
  },
);
</script>

<template>
  <ModalDialog
    :title="`Delete “${titleOf(session)}”?`"
    action="Delete"
    @confirm="submit"
    @cancel="emit('close')"
  >
    <p v-if="!session.isRun">
      Only its name and details go. The logged data and the markers stay, but this name no longer keeps them
      from being pruned.
    </p>
    <p v-else-if="removed.length === 0">
      Only its name and details go, since other sessions cover all of its time.
    </p>
    <template v-else>
      <p>
        The session goes for good, with the readings, spectra, fade events and markers ({{ markers }}) of:
      </p>
      <ul class="scroll">
        <li v-for="{ fromMs, toMs } in removed" :key="fromMs">
          <strong>{{ formatStretch(fromMs, toMs) }}</strong> · {{ formatDuration(toMs - fromMs) }}
        </li>
      </ul>
      <p>
        Trends will show that time as a gap. The alarm journal, line-ups and the daily fade statistics stay.
      </p>
    </template>
    <p v-if="keptFor.length > 0">
      The time that it shares with {{ keptFor.map((title) => `“${title}”`).join(', ') }} stays.
    </p>
    <p v-if="busy" class="muted" role="status">Deleting. Closing this does not stop it.</p>
  </ModalDialog>
</template>

<style scoped>
ul {
  max-height: 10rem;
}
</style>
