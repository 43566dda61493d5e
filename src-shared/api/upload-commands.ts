export const UPLOAD_COMMAND_INPUTS = {};

export const UPLOAD_COMMAND_LEVELS = {} as const;

export interface UploadCommandResults {}
