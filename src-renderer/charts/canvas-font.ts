import { ref } from 'vue';

const TYPEFACE = 'Inter Variable';
const isLoaded = ref(false);

/** Reactive: a canvas that was painted before the typeface arrived is painted again. */
export function fontFamily(): string {
  if (isLoaded.value) return `${TYPEFACE}, sans-serif`;
  document.fonts.load(`1em "${TYPEFACE}"`).then(
    () => (isLoaded.value = true),
    () => undefined,
  );
  return 'sans-serif';
}

/** The size of small print, which scales with the window. */
export function smallPrintPx(remPx: number): number {
  return Math.round(0.86 * remPx);
}

export function canvasFont(remPx: number, weight = 400): string {
  return `${weight} ${smallPrintPx(remPx)}px ${fontFamily()}`;
}
