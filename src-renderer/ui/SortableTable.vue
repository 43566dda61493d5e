<script setup lang="ts" generic="Row">
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { Column } from './table-columns';
import { useLevelScale } from './level-unit';

const {
  rows,
  columns,
  selected = undefined,
} = defineProps<{
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  /** Leave it out for a table whose rows cannot be selected. */
  selected?: Row | null;
}>();
const emit = defineEmits<{ select: [row: Row]; open: [row: Row] }>();
defineSlots<Record<string, (props: { row: Row }) => unknown>>();

const order = ref<{ title: string; sign: 1 | -1 } | null>(null);
const collator = new Intl.Collator('en', { numeric: true });

const sorted = computed(() => {
  const column = columns.find(({ title }) => title === order.value?.title);
  if (!column) return rows;
  return rows.toSorted((first, second) => {
    const [a, b] = [column.sortValue(first) ?? null, column.sortValue(second) ?? null];
    // A row with no value goes last in either direction.
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return (
      order.value!.sign *
      (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)))
    );
  });
});

const selectedIndex = computed(() => sorted.value.findIndex((row) => row === selected));

function sortBy(title: string): void {
  order.value = { title, sign: order.value?.title === title && order.value.sign === 1 ? -1 : 1 };
}

function stepSelection(by: number): void {
  const row = sorted.value[selectedIndex.value + by];
  if (row) emit('select', row);
}

function onKey(event: KeyboardEvent): void {
  if (selected === undefined || event.target !== event.currentTarget) return;
  if (event.key === 'Enter' && selected) emit('open', selected);
  else if (event.key === 'ArrowDown' || event.key === 'ArrowUp')
    stepSelection(event.key === 'ArrowUp' ? -1 : 1);
  else return;
  event.preventDefault();
}

const selectedName = computed(() =>
  selected ? (columns[0]!.sortValue(selected) ?? selectedIndex.value) : null,
);
const body = useTemplateRef('body');
watch(
  // Not on every report, or the list would jump back while the user scrolls it.
  () => selectedName.value,
  () => body.value?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
const onScale = useLevelScale();
</script>

<template>
  <div class="scroll frame" tabindex="0" role="region" :aria-label="label" @keydown="onKey">
    <table>
      <thead>
        <tr>
          <th
            v-for="{ title, unit } in columns"
            :key="title"
            :class="{ number: unit !== undefined }"
            :aria-sort="order?.title !== title ? undefined : order.sign === 1 ? 'ascending' : 'descending'"
          >
            <button type="button" @click="sortBy(title)">
              <span
                >{{ title
                }}<template v-if="order?.title === title">{{
                  order.sign === 1 ? ' ↑' : ' ↓'
                }}</template></span
              >
              <span v-if="unit" class="unit">{{ onScale(unit) }}</span>
            </button>
          </th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr
          v-for="(row, index) in sorted"
          :key="index"
          :aria-current="row === selected || undefined"
          @click="emit('select', row)"
          @dblclick="emit('open', row)"
        >
          <td
            v-for="column in columns"
            :key="column.title"
            :class="{ 'number figure': column.unit !== undefined }"
          >
            <slot :name="column.title" :row="row">{{ column.text(row) }}</slot>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  /* Keeps a row that is scrolled to from hiding under the headings. */
  scroll-padding-top: 2.5rem;
  font-size: 0.93rem;
  contain: strict;
}

th,
td {
  padding: 0.18rem 0.45rem;
}

th {
  vertical-align: top;
}

th button {
  flex-direction: column;
  align-items: inherit;
  gap: 0;
  min-height: 0;
  padding: 0;
  border: 0;
  background: none;
  line-height: 1.15;
}

th.number button {
  align-items: flex-end;
}

.unit {
  font-weight: 400;
}

tr[aria-current] {
  background: var(--accent-wash);
}
</style>
