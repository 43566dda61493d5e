import type {
  CommandInput,
  CommandName,
  CommandResults,
  ExportOutcome,
  ExportRequest,
} from '@shared/api/commands';
import type { Application } from '../application';
import { readPlanCsv } from '../files/plan-csv/read';
import { planToCsv } from '../files/plan-csv/write';
import { listSessions } from '../history/tables/sessions';
import { listSerialPorts } from '../instruments/transports/serial';
import { learnFromJob, savePlan } from '../monitoring/plan-commands';
import { testInstrument } from '../monitoring/station-commands';
import { alarmHandlers } from './alarm-handlers';
import { fadeHandlers } from './fade-handlers';
import { levelLogHandlers } from './level-log-handlers';
import { statisticsHandlers } from './statistics-handlers';
import { trendHandlers } from './trend-handlers';
import { uploadHandlers } from './upload-handlers';
import { meterHandlers } from './meter-handlers';
import { pointingHandlers } from './pointing-handlers';
import { identifyHandlers } from './identify-handlers';
import { lineUpHandlers } from './line-up-handlers';
import { antennaHandlers } from './antenna-handlers';
import { receiverHandlers } from './receiver-handlers';
import { traceFileHandlers } from './trace-file-handlers';
import { replayHandlers } from './replay-handlers';
import { sessionHandlers } from './session-handlers';
import { exportHandlers } from './export-handlers';
import { storageHandlers } from './storage-handlers';
import { archiveHandlers } from './archive-handlers';
import { scopeHandlers } from './scope-handlers';
import { sharingHandlers } from './sharing-handlers';

/** What a window and a browser have to do differently. */
export interface HostServices {
  exportSession(request: ExportRequest): Promise<ExportOutcome>;
  /** Asks the user where to save; null when they decline. A browser has none, and downloads instead. */
  chooseFile?: (fileName: string) => Promise<string | null>;
}

export type CommandHandlers = {
  [Name in CommandName]: (input: CommandInput<Name>) => CommandResults[Name] | Promise<CommandResults[Name]>;
};

const LISTED_SESSIONS = 500;

export function commandHandlers(
  app: Application,
  host: HostServices,
  watch: CommandHandlers['viewer.watch'],
): CommandHandlers {
  return {
    ...alarmHandlers(app),
    ...sharingHandlers(app),
    ...fadeHandlers(app),
    ...levelLogHandlers(app),
    ...statisticsHandlers(app),
    ...trendHandlers(app),
    ...uploadHandlers(app),
    ...meterHandlers(app),
    ...pointingHandlers(app),
    ...identifyHandlers(app),
    ...lineUpHandlers(app),
    ...antennaHandlers(app),
    ...receiverHandlers(app),
    ...traceFileHandlers(app),
    ...replayHandlers(app),
    ...sessionHandlers(app),
    ...exportHandlers(app, host),
    ...storageHandlers(app),
    ...archiveHandlers(app),
    ...scopeHandlers(app),
    'viewer.watch': watch,
    'station.switch': ({ kind }) => app.switchTo(kind),
    'demo.setScenario': ({ scenario }) => app.setScenario(scenario),
    'setup.save': (edit) => app.saveSetup(edit),
    'instrument.test': (instrument) => testInstrument(app.station, instrument, app.clock),
    'instrument.traffic': ({ url }) => app.station.traffic.report(url),
    'instrument.listSerialPorts': listSerialPorts,
    'plan.save': (edit) => savePlan(app.station, edit),
    'plan.learn': ({ jobId }) => learnFromJob(app.station, jobId),
    'plan.readCsv': ({ plan, base64 }) => readPlanCsv(Buffer.from(base64, 'base64'), plan),
    'plan.writeCsv': ({ plan }) => planToCsv(plan),
    'spectrum.tune': ({ pathId, view }) => {
      app.station.lookClosely(pathId, view);
      app.publishState();
    },
    'spectrum.resetHold': ({ jobId }) => app.station.job(jobId).layers.resetHold(),
    'spectrum.saveReference': ({ jobId }) => app.station.job(jobId).layers.saveReference(),
    'history.sessions': () =>
      listSessions(app.station.history.db, app.station.kind).slice(0, LISTED_SESSIONS),
    'history.export': (request) => {
      app.station.history.flush();
      return host.exportSession(request);
    },
  };
}
