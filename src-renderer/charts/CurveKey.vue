<template>
  <ul class="row push" aria-label="Key">
    <slot />
  </ul>
</template>

<style scoped>
ul {
  gap: 1rem;
}

:slotted(li) {
  display: flex;
  align-items: center;
  gap: 0.35rem;
  white-space: nowrap;
}

:slotted(svg) {
  width: 1.7rem;
}
</style>
