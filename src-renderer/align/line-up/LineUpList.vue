<script setup lang="ts">
import { LISTED_LINE_UPS } from '@shared/api/line-up-commands';
import { formatBookedTimes } from '@shared/line-up/booking';
import { hasFailed, summaryOf, type LineUp } from '@shared/line-up/line-up';
import { ref, shallowRef } from 'vue';
import { useStation } from '../../station/station-store';
import { useQuery } from '../../station/use-query';
import ModalDialog from '../../ui/ModalDialog.vue';
import { useNotices } from '../../ui/notices';
import StatusText from '../../ui/StatusText.vue';
import { savePdf } from './use-line-up';

const PERIOD_MS = 3000;
const ACTIONS = {
  abandon: {
    verb: 'Abandon',
    effect: 'It ends here and cannot be resumed. Its steps so far are kept, with their PDF.',
  },
  delete: {
    verb: 'Delete',
    effect: 'Its times, figures and notes are gone for good. PDFs that were saved stay.',
  },
};

const station = useStation();
const notices = useNotices();
const [offset, changes] = [ref(0), ref(0)];
const list = useQuery(
  () => `${offset.value} ${changes.value}`,
  () => station.call('lineUp.list', { offset: offset.value }),
  () => PERIOD_MS,
);
const asked = shallowRef<{ action: keyof typeof ACTIONS; lineUp: LineUp } | null>(null);

async function confirm(): Promise<void> {
  const { action, lineUp } = asked.value!;
  asked.value = null;
  await notices.attempt(() => station.call(`lineUp.${action}`, { id: lineUp.id }));
  changes.value++;
}
</script>

<template>
  <section class="panel stack" aria-label="Line-ups">
    <div class="row">
      <h2 class="grow">Line-ups</h2>
      <button v-if="offset > 0" @click="offset -= LISTED_LINE_UPS">Newer</button>
      <button v-if="list && list.total > offset + LISTED_LINE_UPS" @click="offset += LISTED_LINE_UPS">
        Older
      </button>
      <slot v-if="list && list.total > 0" />
    </div>
    <div v-if="list?.total === 0" class="stack grow vacant">
      <h3>No line-up yet</h3>
      <p class="muted">
        A new one takes you from the booking to goodnight, records each step’s time and figures, and ends in a
        one-page PDF.
      </p>
      <slot />
    </div>
    <div v-else-if="list" class="grow scroll">
      <table class="compact">
        <thead>
          <tr>
            <th>Reference</th>
            <th>Booked</th>
            <th>Outcome</th>
            <th><span class="visually-hidden">Actions</span></th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="lineUp in list.lineUps" :key="lineUp.id">
            <td class="wraps">
              {{ lineUp.booking.reference }}
              <div class="muted small">
                {{ [lineUp.booking.satellite, lineUp.site.name].filter(Boolean).join(', ') }}
                <span v-if="lineUp.simulated" class="simulated">Simulated</span>
              </div>
            </td>
            <td>{{ formatBookedTimes(lineUp.booking) }}</td>
            <td class="wraps">
              <StatusText v-if="hasFailed(lineUp)" tone="critical">{{ summaryOf(lineUp) }}</StatusText>
              <template v-else>{{ summaryOf(lineUp) }}</template>
            </td>
            <td>
              <div class="row">
                <button class="push" @click="savePdf(lineUp.id)">Save PDF</button>
                <button
                  v-if="station.mayOperate"
                  class="quiet ending"
                  @click="asked = { action: lineUp.openStep ? 'abandon' : 'delete', lineUp }"
                >
                  {{ lineUp.openStep ? 'Abandon' : 'Delete' }}
                </button>
              </div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <ModalDialog
      v-if="asked"
      :title="`${ACTIONS[asked.action].verb} “${asked.lineUp.booking.reference}”?`"
      :action="ACTIONS[asked.action].verb"
      @confirm="confirm"
      @cancel="asked = null"
    >
      <p>{{ ACTIONS[asked.action].effect }}</p>
    </ModalDialog>
  </section>
</template>

<style scoped>
h2 {
  font-size: 1.4rem;
}

.wraps {
  white-space: normal;
  overflow-wrap: anywhere;
}

.ending {
  width: 5.5rem;
}

.simulated {
  margin-left: 0.4rem;
  color: var(--simulated);
}
</style>
