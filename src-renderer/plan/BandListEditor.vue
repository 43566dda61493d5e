<script setup lang="ts">
import type { PlanList } from '@shared/plan/plan';
import RemoveButton from '../ui/RemoveButton.vue';
import TextField from '../ui/forms/TextField.vue';
import { cellNotation } from './cell-notations';
import NumberCell from './NumberCell.vue';

interface Item {
  id: string;
  name: string;
  centerHz: number;
  bandwidthHz?: number;
  watched?: boolean;
}

defineProps<{ list: Exclude<PlanList, 'carriers'>; title: string; noun: string; about: string }>();
const emit = defineEmits<{ add: []; remove: [id: string] }>();
const items = defineModel<Item[]>({ required: true });

const CENTRE = { key: 'centerHz', label: 'Centre', notation: cellNotation('MHz') };
const WIDTH = { ...CENTRE, key: 'bandwidthHz', label: 'Width' };
</script>

<template>
  <section class="panel stack" :aria-label="title">
    <div class="row">
      <h2>{{ title }}</h2>
      <button type="button" class="push" @click="emit('add')">Add {{ noun }}</button>
    </div>
    <p class="muted small">{{ about }}</p>
    <table v-if="items.length > 0" class="editor">
      <thead>
        <tr>
          <th>Name</th>
          <th class="number frequency">Centre, MHz</th>
          <th v-if="list !== 'tones'" class="number frequency">Width, MHz</th>
          <th v-if="list === 'transponders'" class="tick">Watch</th>
          <th class="remove"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(item, index) in items" :key="item.id">
          <td><TextField v-model="item.name" bare label="Name" :path="`${list}.${index}.name`" /></td>
          <NumberCell v-model="item.centerHz" :at="`${list}.${index}`" :column="CENTRE" />
          <NumberCell
            v-if="item.bandwidthHz !== undefined"
            v-model="item.bandwidthHz"
            :at="`${list}.${index}`"
            :column="WIDTH"
          />
          <td v-if="list === 'transponders'" class="tick">
            <input v-model="item.watched" type="checkbox" :aria-label="`Watch ${item.name}`" />
          </td>
          <td>
            <RemoveButton :name="item.name" @click="emit('remove', item.id)" />
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.frequency {
  width: 6.4rem;
}
</style>
