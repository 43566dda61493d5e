import { clamp } from '@shared/statistics';
import { onBeforeUnmount, watch } from 'vue';

/** The pitch at the best so far. Each decibel near it is about two semitones, which anyone can hear. */
const TOP_PITCH_HZ = 1320;
const LOUDNESS = 0.12;
const GLIDE_S = 0.015;
const SPEAK_EVERY_MS = 2000;

/** Steep near the best, where the last tenths are won, and still falling 30 dB down. */
function pitchHz(belowBestDb: number): number {
  return TOP_PITCH_HZ * 2 ** -Math.asinh(clamp(belowBestDb, -6, 40) / 6);
}

/** Sounds while `belowBestDb` gives a number. Silence means that there is no signal, or no reading. */
export function useTone(belowBestDb: () => number | null): void {
  let parts: { audio: AudioContext; tone: OscillatorNode; volume: GainNode } | null = null;
  watch(belowBestDb, (db) => {
    if (!parts && db !== null) {
      const audio = new AudioContext({ latencyHint: 'interactive' });
      parts = {
        audio,
        tone: new OscillatorNode(audio, { type: 'triangle' }),
        volume: new GainNode(audio, { gain: 0 }),
      };
      parts.tone.connect(parts.volume).connect(audio.destination);
      parts.tone.start();
    }
    if (!parts) return;
    const { audio, tone, volume } = parts;
    if (audio.state === 'suspended') void audio.resume();
    volume.gain.setTargetAtTime(db === null ? 0 : LOUDNESS, audio.currentTime, GLIDE_S);
    if (db !== null) tone.frequency.setTargetAtTime(pitchHz(db), audio.currentTime, GLIDE_S);
  });
  onBeforeUnmount(() => void parts?.audio.close());
}

/** A voice that needs the network is no use at the dish. */
export function localVoice(): SpeechSynthesisVoice | undefined {
  const voices = (globalThis.speechSynthesis?.getVoices() ?? []).filter((voice) => voice.localService);
  return voices.find((voice) => voice.lang.startsWith('en')) ?? voices[0];
}

/** Says the words every two seconds, and never queues, so that what is heard is never old. */
export function useSpeech(words: () => string | null): void {
  const timer = window.setInterval(() => {
    const text = words();
    const voice = text === null ? undefined : localVoice();
    if (text === null || !voice || speechSynthesis.speaking) return;
    speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(text), { voice, rate: 1.3 }));
  }, SPEAK_EVERY_MS);
  onBeforeUnmount(() => clearInterval(timer));
}
