import { ref } from 'vue';

/** The part of the address that names the screen, with its `#`. */
export const hash = ref(location.hash);
window.addEventListener('hashchange', () => (hash.value = location.hash));
