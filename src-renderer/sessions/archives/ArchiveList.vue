<script setup lang="ts">
import type { ArchiveDetails as Details, ArchiveSummary } from '@shared/api/archive-commands';
import { UPLOAD_LIMITS_BYTES } from '@shared/api/upload-commands';
import { formatBytes } from '@shared/history/retention';
import { formatDuration, formatUtcDateTime } from '@shared/units/format';
import { ref, shallowRef, useTemplateRef } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import { useReplay } from '../../stills/replay-store';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import ExportDialog from '../export/ExportDialog.vue';
import { useArchiveImport } from './archive-import-store';
import ArchiveDetails from './ArchiveDetails.vue';

const LIST_PERIOD_MS = 1000;

const station = useStation();
const notices = useNotices();
const replay = useReplay();
const importing = useArchiveImport();
const picker = useTemplateRef('picker');
const dragging = ref(false);
const opened = shallowRef<{ archive: ArchiveSummary; details: Details } | null>(null);
const exporting = shallowRef<ArchiveSummary | null>(null);
const removing = shallowRef<{ id: number; title: string } | null>(null);

const listing = useQuery(
  () => '',
  () => station.call('archive.list', {}),
  () => LIST_PERIOD_MS,
);

const titleOf = ({ name }: ArchiveSummary): string => name || 'Unnamed session';

function factsOf({ siteName, fromMs, toMs, bytes }: ArchiveSummary): string {
  return [siteName, `${formatUtcDateTime(fromMs)} UTC`, formatDuration(toMs - fromMs), formatBytes(bytes)]
    .filter(Boolean)
    .join(' · ');
}

function importFiles(list: FileList | null | undefined): void {
  dragging.value = false;
  const files = [...(list ?? [])];
  // Or the same file could not be chosen again.
  picker.value!.value = '';
  if (files.length > 0 && station.mayOperate) void importing.importFiles(files);
}

function play(archive: ArchiveSummary, atMs?: number): void {
  const { id: archiveId, fromMs, toMs } = archive;
  replay.open({ title: `Archive: ${titleOf(archive)}`, archiveId, fromMs, toMs, atMs });
}

async function showDetails(archive: ArchiveSummary): Promise<void> {
  opened.value = { archive, details: await station.call('archive.details', { archiveId: archive.id }) };
}

function remove(archiveId: number): void {
  removing.value = null;
  void notices.attempt(() => station.call('archive.remove', { archiveId }), 'Removed.');
}
</script>

<template>
  <section
    class="panel stack"
    :class="{ dragging }"
    aria-label="Imported archives"
    @dragover.prevent="dragging = station.mayOperate"
    @dragleave="dragging = false"
    @drop.prevent="importFiles($event.dataTransfer?.files)"
  >
    <div class="row">
      <h2>Imported archives</h2>
      <input ref="picker" type="file" multiple hidden @change="importFiles(picker?.files)" />
      <button
        v-if="station.mayOperate"
        type="button"
        class="push"
        :disabled="!!importing.task"
        @click="picker?.click()"
      >
        Import an archive
      </button>
    </div>

    <div v-if="importing.task" class="row" role="status">
      <span class="ellipsis">{{ importing.task.label }}</span>
      <progress class="grow" :value="importing.task.share" :aria-label="importing.task.label" />
      <button type="button" @click="importing.cancel">Cancel</button>
    </div>
    <div v-else-if="importing.problem" class="row" role="alert">
      <StatusText tone="warning">Not imported</StatusText>
      <span class="grow words">{{ importing.problem }}</span>
      <button type="button" @click="importing.problem = ''">Dismiss</button>
    </div>

    <ul v-if="listing && listing.archives.length + listing.unreadable.length > 0" class="scroll">
      <li v-for="archive in listing.archives" :key="archive.id" :aria-label="titleOf(archive)">
        <div class="row entry">
          <span class="words about">
            <strong>{{ titleOf(archive) }}</strong>
            <span v-if="archive.simulated" class="simulated">Simulated</span>
            <span class="muted">{{ factsOf(archive) }}</span>
          </span>
          <span class="row">
            <button type="button" @click="play(archive)">Replay</button>
            <button type="button" @click="exporting = archive">Export</button>
            <button type="button" @click="notices.attempt(() => showDetails(archive))">Details</button>
            <button
              v-if="station.mayOperate"
              type="button"
              @click="removing = { id: archive.id, title: titleOf(archive) }"
            >
              Remove
            </button>
          </span>
        </div>
      </li>
      <li v-for="{ id, problem } in listing.unreadable" :key="id" class="row entry">
        <StatusText tone="warning">Unreadable</StatusText>
        <span class="words about">{{ problem }}</span>
        <button v-if="station.mayOperate" type="button" @click="removing = { id, title: 'this archive' }">
          Remove
        </button>
      </li>
    </ul>
    <p v-else-if="listing && !importing.task" class="muted">
      A session that another Clearsky exported as an archive opens here, apart from this station’s history.
      {{
        station.mayOperate
          ? `Drop one here, of up to ${UPLOAD_LIMITS_BYTES.archive / 1e9} GB.`
          : 'An operator can import one.'
      }}
    </p>

    <ArchiveDetails
      v-if="opened"
      :title="titleOf(opened.archive)"
      :facts="factsOf(opened.archive)"
      :archive="opened.archive"
      :details="opened.details"
      @replay="play(opened.archive, $event)"
      @close="opened = null"
    />
    <ExportDialog
      v-if="exporting"
      :source="{ archiveId: exporting.id }"
      :title="titleOf(exporting)"
      :from-ms="exporting.fromMs"
      :to-ms="exporting.toMs"
      @close="exporting = null"
    />
    <ModalDialog
      v-if="removing"
      title="Remove this archive?"
      action="Remove"
      @confirm="remove(removing.id)"
      @cancel="removing = null"
    >
      <p class="words">
        The station’s copy of {{ removing.title }} is deleted. The file that it came from stays.
      </p>
    </ModalDialog>
  </section>
</template>

<style scoped>
.dragging {
  outline: 2px dashed var(--accent);
}

progress {
  accent-color: var(--accent);
}

ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li + li {
  border-top: 1px solid var(--line);
}

.entry {
  flex-wrap: wrap;
  padding: 0.25rem 0;
}

.words {
  overflow-wrap: anywhere;
}

.about {
  display: flex;
  flex: 1 1 18rem;
  flex-wrap: wrap;
  gap: 0 0.8rem;
}

.simulated {
  color: var(--simulated);
}
</style>
