<script setup lang="ts">
import type { JobState } from '@shared/api/state';
import type { Trace } from '@shared/spectrum/trace';
import { traceToCsv } from '@shared/spectrum/trace-csv';
import { formatFileTime, formatFrequency, formatQuantity, formatUtcDateTime } from '@shared/units/format';
import { frequencyUnit } from '../charts/frequency-unit';
import { sweepSummary } from '../charts/sweep-summary';
import { useStation } from '../station/station-store';
import { saveFile } from '../ui/download';
import { useNotices } from '../ui/notices';
import { pictureOf } from './save-picture';
import type { FrequencyAxis } from './use-frequency-axis';
import type { Markers } from './use-markers';

const { job, trace, plots, markers, axis, layerNames } = defineProps<{
  job: JobState;
  trace: Trace | undefined;
  plots: HTMLElement | null;
  markers: Markers;
  axis: FrequencyAxis;
  layerNames: string[];
}>();
const station = useStation();
const notices = useNotices();

const simulated = (): boolean => (station.still ?? station.state)?.simulated ?? false;

function fileName({ timeMs }: Trace, extension: string): string {
  const when = formatFileTime(timeMs ?? Date.now());
  return `spectrum-${when}${simulated() ? '-simulated' : ''}.${extension}`;
}

function saveCsv(): void {
  if (trace)
    saveFile(new Blob([traceToCsv(trace, simulated())], { type: 'text/csv' }), fileName(trace, 'csv'));
}

async function savePng(): Promise<void> {
  if (!trace || !plots) return;
  const flags = [simulated() && 'SIMULATED', job.stale && 'STALE', job.overloaded && 'OVERLOADED'].filter(
    Boolean,
  );
  const title = [
    ...flags,
    station.stillKind !== 'file' || !station.still ? station.setup?.value.site.name : '',
    job.name,
    trace.timeMs === null ? '' : `${formatUtcDateTime(trace.timeMs)} UTC`,
  ];
  const markerNotes = markers.readings.map(({ marker, value, unit }) => {
    const where = formatFrequency(axis.toShownHz(marker.frequencyHz), trace.stepHz);
    return `${marker.name} (${marker.kind}) ${where}: ${formatQuantity(value, 1, unit)}`;
  });
  const notes = [
    `${trace.unit} against ${frequencyUnit(station.pathOf(job), axis.ifOf.value !== undefined)} · ${layerNames.join(', ')} · ${sweepSummary(job, trace)}`,
  ];
  if (markerNotes.length > 0) notes.push(markerNotes.join(' · '));
  saveFile(await pictureOf(plots, title.filter(Boolean).join(' · '), notes), fileName(trace, 'png'));
}
</script>

<template>
  <button type="button" aria-label="Save as PNG" :disabled="!trace" @click="notices.attempt(savePng)">
    PNG
  </button>
  <button type="button" aria-label="Save as CSV" :disabled="!trace" @click="saveCsv">CSV</button>
</template>
