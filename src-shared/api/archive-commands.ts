import { z } from 'zod';
import { STATION_KINDS } from './state';
import { uploadIdField } from './upload-commands';

const nothing = z.object({});
const archive = z.object({ archiveId: z.int().min(1) });
const upload = z.object({ uploadId: uploadIdField });
/** Until it is confirmed, it only tells what would change. */
const setupImport = upload.extend({ station: z.enum(STATION_KINDS), confirmed: z.boolean() });

export const ARCHIVE_COMMAND_INPUTS = {
  'archive.list': nothing,
  'archive.details': archive,
  'archive.import': upload,
  'archive.progress': upload,
  'archive.cancel': upload,
  'archive.remove': archive,
  'setupFile.export': nothing,
  'setupFile.import': setupImport,
  // Only the owner may see or change where alarms are sent.
  'setupFile.exportWithOutputs': nothing,
  'setupFile.importWithOutputs': setupImport,
};

export const ARCHIVE_COMMAND_LEVELS = {
  'archive.list': 'viewer',
  'archive.details': 'viewer',
  'archive.import': 'operator',
  'archive.progress': 'operator',
  'archive.cancel': 'operator',
  'archive.remove': 'operator',
  'setupFile.export': 'operator',
  'setupFile.import': 'operator',
  'setupFile.exportWithOutputs': 'owner',
  'setupFile.importWithOutputs': 'owner',
} as const;

export interface ArchiveSummary {
  id: number;
  /** Empty for a session that was never named. */
  name: string;
  siteName: string;
  fromMs: number;
  toMs: number;
  bytes: number;
  simulated: boolean;
}

export interface ArchiveListing {
  archives: ArchiveSummary[];
  /** Files that have been damaged since their import. */
  unreadable: { id: number; problem: string }[];
}

export interface ArchiveDetails {
  operator: string;
  satellite: string;
  booking: string;
  notes: string;
  markers: { timeMs: number; text: string; signedBy: string }[];
  /** Those in force at its end, in words. */
  settings: { title: string; text: string }[];
  /** How often a setting or a reference changed within it. */
  settingChanges: number;
}

export interface ImportedArchive extends ArchiveSummary {
  alreadyThere: boolean;
}

export interface SetupChanges {
  /** The parts in which the file differs from the station. */
  replaced: { part: string; now: string; after: string }[];
  /** What is not taken over as it stands in the file, and what is left to do. */
  notes: string[];
}

export interface ArchiveCommandResults {
  /** The latest session first. */
  'archive.list': ArchiveListing;
  'archive.details': ArchiveDetails;
  /** Null when it was cancelled. */
  'archive.import': ImportedArchive | null;
  'archive.progress': number;
  'archive.cancel': void;
  'archive.remove': void;
  'setupFile.export': { fileName: string; text: string };
  'setupFile.import': SetupChanges;
  'setupFile.exportWithOutputs': { fileName: string; text: string };
  'setupFile.importWithOutputs': SetupChanges;
}
