<script setup lang="ts" generic="T extends { name: string }">
import { sameName } from '@shared/pointing/saved-pointing';
import { computed } from 'vue';
import { useStation } from '../../station/station-store';
import RemoveButton from '../../ui/RemoveButton.vue';

const { items, name } = defineProps<{ title: string; items: T[]; name: string }>();
const emit = defineEmits<{ choose: [item: T]; save: []; remove: [name: string] }>();

const station = useStation();
const chosen = computed({
  get: () => items.find((item) => sameName(item.name, name))?.name ?? '',
  set: (now) =>
    emit(
      'choose',
      items.find((item) => item.name === now)!,
    ),
});
</script>

<template>
  <div class="row">
    <h2>{{ title }}</h2>
    <select
      v-model="chosen"
      class="grow"
      :aria-label="`Saved ${title.toLowerCase()}s`"
      :disabled="items.length === 0"
    >
      <option value="" disabled>{{ items.length === 0 ? 'None saved' : 'Choose…' }}</option>
      <option v-for="item in items" :key="item.name" :value="item.name">{{ item.name }}</option>
    </select>
    <template v-if="station.mayOperate">
      <RemoveButton v-if="chosen" :name="chosen" @click="emit('remove', chosen)" />
      <button type="button" :aria-label="`Save ${title.toLowerCase()}`" @click="emit('save')">Save</button>
    </template>
  </div>
</template>

<style scoped>
h2 {
  width: 4rem;
}

select {
  text-overflow: ellipsis;
}
</style>
