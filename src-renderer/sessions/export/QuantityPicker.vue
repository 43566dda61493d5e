<script setup lang="ts">
import type { ExportSubject } from '@shared/api/export-commands';
import { computed, reactive, ref } from 'vue';

const { subjects } = defineProps<{ subjects: ExportSubject[] }>();
const chosen = defineModel<ReadonlySet<string>>({ required: true });

const search = ref('');
const opened = reactive(new Set<string>());
const found = computed(() => {
  const words = search.value.toLowerCase().match(/\S+/g) ?? [];
  return subjects.flatMap((subject) => {
    const quantities = subject.quantities.filter(({ label }) =>
      words.every((word) => `${subject.name} ${label}`.toLowerCase().includes(word)),
    );
    return quantities.length > 0 ? { ...subject, quantities } : [];
  });
});

const keysOf = (list: ExportSubject[]): string[] =>
  list.flatMap((each) => each.quantities.map(({ key }) => key));
const countIn = (list: ExportSubject[]): number => keysOf(list).filter((key) => chosen.value.has(key)).length;
const isWhole = (subject: ExportSubject): boolean => countIn([subject]) === subject.quantities.length;
const isOpen = (id: string): boolean => opened.has(id) !== (search.value.trim() !== '');

function choose(keys: string[], wanted: boolean): void {
  const next = new Set(chosen.value);
  for (const key of keys) next[wanted ? 'add' : 'delete'](key);
  chosen.value = next;
}
</script>

<template>
  <div class="stack picker" role="group" aria-label="Quantities">
    <div class="row">
      <input
        v-model="search"
        type="search"
        class="grow"
        aria-label="Find quantities"
        placeholder="Find quantities, such as Es/N0"
        @keydown.enter.prevent
      />
      <button type="button" @click="choose(keysOf(found), true)">All</button>
      <button type="button" @click="choose(keysOf(found), false)">None</button>
      <span class="muted count">{{ countIn(subjects) }} of {{ keysOf(subjects).length }} chosen</span>
    </div>
    <div class="subjects">
      <div v-for="subject in found" :key="subject.id">
        <div class="subject">
          <label class="grow">
            <input
              type="checkbox"
              :checked="isWhole(subject)"
              :indeterminate="!isWhole(subject) && countIn([subject]) > 0"
              @change="choose(keysOf([subject]), !isWhole(subject))"
            />
            <span class="ellipsis">{{ subject.name }}</span>
          </label>
          <button
            type="button"
            class="small"
            :aria-expanded="isOpen(subject.id)"
            @click="opened.delete(subject.id) || opened.add(subject.id)"
          >
            {{ countIn([subject]) }} of {{ subject.quantities.length }}
            <span class="visually-hidden">quantities of {{ subject.name }}</span>
            <span aria-hidden="true">{{ isOpen(subject.id) ? '▴' : '▾' }}</span>
          </button>
        </div>
        <div v-if="isOpen(subject.id)" class="quantities">
          <label v-for="{ key, label, unit } in subject.quantities" :key="key">
            <input type="checkbox" :checked="chosen.has(key)" @change="choose([key], !chosen.has(key))" />
            <span
              >{{ label }} <span class="muted">({{ unit }})</span></span
            >
          </label>
        </div>
      </div>
      <p v-if="found.length === 0" class="muted"><slot>No quantity has this name.</slot></p>
    </div>
  </div>
</template>

<style scoped>
.subjects {
  position: relative;
  height: min(20rem, 36vh);
  padding: 0.3rem 0.6rem;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 4px;
}

.subject,
label {
  display: flex;
  align-items: center;
  gap: 0.5rem;
  min-width: 0;
}

.subject button {
  border-color: transparent;
  background: none;
}

.quantities {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.3rem 1rem;
  padding: 0.2rem 0 0.5rem 1.6rem;
}

.count {
  min-width: 8rem;
  text-align: right;
}
</style>
