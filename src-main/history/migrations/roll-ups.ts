export const ROLL_UPS = '';
