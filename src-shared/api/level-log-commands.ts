export const LEVEL_LOG_COMMAND_INPUTS = {};

export const LEVEL_LOG_COMMAND_LEVELS = {} as const;

export interface LevelLogCommandResults {}
