<script setup lang="ts" generic="T extends string">
defineProps<{ label: string; choices: Record<T, string>; vertical?: boolean }>();
const chosen = defineModel<T>({ required: true });
</script>

<template>
  <div :class="vertical ? 'column' : 'choices'" role="group" :aria-label="label">
    <button
      v-for="(text, choice) in choices"
      :key="choice"
      type="button"
      :aria-pressed="choice === chosen"
      @click="chosen = choice as T"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
.choices {
  display: inline-flex;
}

.choices > button:not(:first-child) {
  margin-left: -1px;
  border-top-left-radius: 0;
  border-bottom-left-radius: 0;
}

.choices > button:not(:last-child) {
  border-top-right-radius: 0;
  border-bottom-right-radius: 0;
}

.column {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 0.15rem;
}

.column > button {
  justify-content: start;
  border-color: transparent;
}

.column > [aria-pressed='false'] {
  background: none;
}

button:hover,
button:focus-visible {
  z-index: 1;
}
</style>
