export const STATISTICS_COMMAND_INPUTS = {};

export const STATISTICS_COMMAND_LEVELS = {} as const;

export interface StatisticsCommandResults {}
