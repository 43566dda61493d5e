export const FADE_TIME = '';
