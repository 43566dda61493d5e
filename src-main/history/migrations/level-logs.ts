export const LEVEL_LOGS = '';
