import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { SocketClock } from './socket-clock';

const OPC = { '*OPC?': '1' };
const TIME = { 'SWE:TIME?': '0.05' };
const BANDS = { 'BAND:RES': 1e6, 'BAND:VID': 100 };
const RIGOL = {
  settings: { ...BANDS, 'DISP:WIN:TRAC:Y:SCAL:RLEV': 0, 'TRAC1:MODE': 'MAXH', 'UNIT:POW': 'DBMV' },
  actions: ['FORM:TRAC:DATA ASC', 'INIT:IMM'],
  trace: 'TRAC:DATA? TRACE1',
};
const HANDHELD = {
  settings: {
    BAND: 1e6,
    'BAND:VID': 100,
    DET: 'APE',
    'DISP:TRAC:Y:RLEV': 0,
    'DISP:TRAC:MODE': 'MAXH',
    'UNIT:POW': 'DBMV',
  },
  actions: ['FORM ASC', 'INIT:IMM'],
  answers: OPC,
  trace: 'TRAC? TRACE1',
  needsHertz: true,
};
const block = (list) => `#9${String(list.length).padStart(9, '0')}${list}`;

/** Each maker's documented commands and no others, spelt as documented, with the state it is found in. */
export const DIALECTS = {
  xSeries: {
    identity: 'Agilent Technologies,N9020A,MY1234,A.14.16',
    settings: {
      ...BANDS,
      'SWE:POIN': 1001,
      'DET:TRAC': 'NORM',
      'AVER:TYPE': 'LOG',
      'DISP:WIND:TRAC:Y:RLEV': 0,
      'TRAC:TYPE': 'MAXH',
      'UNIT:POW': 'DBMV',
    },
    actions: ['FORM ASC', 'INIT:IMM'],
    answers: OPC,
    trace: 'TRAC:DATA? TRACE1',
  },
  fieldFox: {
    identity: 'Keysight Technologies,N9916A,MY1234,A.10.17',
    settings: {
      ...BANDS,
      'SWE:POIN': 401,
      'DET:FUNC': 'POS',
      'AVER:TYPE': 'AUTO',
      'DISP:WIND:TRAC:Y:RLEV': 0,
      'TRAC1:TYPE': 'MAXH',
      'AMPL:UNIT': 'DBMV',
    },
    actions: ['INST "SA"', 'FORM:DATA ASC,0', 'INIT'],
    answers: { ...OPC, 'SWE:MTIM?': '0.05' },
    trace: 'TRAC1:DATA?',
  },
  fsv: {
    identity: 'Rohde&Schwarz,FSVA3044,1330.5000K44/101234,1.70',
    settings: {
      ...BANDS,
      'SWE:POIN': 1001,
      'DET:FUNC': 'APE',
      'AVER:TYPE': 'VID',
      'DISP:WIND:TRAC:Y:SCAL:RLEV': 0,
      'DISP:TRAC:MODE': 'MAXH',
      'UNIT:POW': 'DBMV',
    },
    actions: ['FORM ASC', 'INIT', '*WAI'],
    answers: OPC,
    trace: 'TRAC? TRACE1',
  },
  fph: { ...HANDHELD, identity: 'Rohde&Schwarz,FPH,1321.1111.02/101234,V1.80', points: 711 },
  fpc: { ...HANDHELD, identity: ' ROHDE&SCHWARZ , FPC1500 , 1328.6660K03/101234 , V1.70', points: 1183 },
  siglent: {
    identity: 'Siglent,SSA3032X Plus,SSA3P1234,3.2.2',
    settings: {
      BWID: 1e6,
      'BWID:VID': 100,
      'DET:TRAC1': 'POS',
      'AVER:TYPE': 'LOGP',
      'DISP:WIND:TRAC:Y:RLEV': 0,
      'TRAC1:MODE': 'MAXH',
      'UNIT:POW': 'DBMV',
    },
    actions: ['FORM ASC', 'INIT'],
    answers: { ...OPC, ...TIME },
    trace: 'TRAC? 1',
    points: 1001,
    wrap: (list) => `${list},\n`,
  },
  dsa815: {
    ...RIGOL,
    identity: 'Rigol Technologies,DSA815,DSA8A1234,00.01.19',
    settings: { ...RIGOL.settings, DET: 'POS' },
    answers: { ...OPC, ...TIME },
    unqueried: ['TRAC1:MODE', 'UNIT:POW'],
    wrap: (list) => `${block(` ${list.replaceAll(',', ', ')}`)}\n`,
  },
  rsa: {
    ...RIGOL,
    identity: 'Rigol Technologies,RSA3045,RSA3A1234,00.03.00',
    settings: { ...RIGOL.settings, 'SWE:POIN': 801 },
    answers: { ...OPC, 'DET:TRAC1?': 'POS' },
  },
  anritsu: {
    identity: '"Anritsu,MS2038C/11/15,1234,1.2"',
    settings: {
      ...BANDS,
      DET: 'POS',
      'DISP:WIND:TRAC:Y:SCAL:RLEV': 0,
      'TRAC1:OPER': 'MAXH',
      'UNIT:POW': 'DBMV',
    },
    actions: ['FORM:DATA ASC', 'INIT'],
    answers: { 'STAT:OPER?': '256' },
    trace: 'TRAC:DATA? 1',
    points: 551,
    wrap: block,
  },
  stranger: { identity: 'Acme,Spectro 9,1,2', settings: BANDS, actions: ['INIT:IMM'], trace: 'TRAC:DATA? 1' },
};

/**
 * A mock that shares nothing with the simulator. Its trace is -90 dBm with -40 dBm at the middle point.
 * `intercept` may return the raw bytes to send in place of the usual handling, or null for a refusal.
 */
export async function bareScpi(dialect, intercept?) {
  const { identity, actions = [], answers = {}, unqueried = [], points = 601 } = dialect;
  const { wrap = (list) => `${list}\n` } = dialect;
  const clock = new SocketClock();
  // Left in zero span.
  const settings = { 'FREQ:CENT': 1e9, 'FREQ:SPAN': 0, 'INIT:CONT': 'ON', ...dialect.settings };
  const mock = { clock, settings, received: [], unknown: [], url: '', socket: null as Socket };
  const errors = [];

  function answer(command) {
    const [header, value] = command.split(' ');
    const name = header.replace('?', '');
    if (command === '*IDN?') return `${identity}\n`;
    if (command === 'SYST:ERR?') return `${errors.shift() ?? '0,"No error"'}\n`;
    if (command === 'FREQ:STAR?') return `${settings['FREQ:CENT'] - settings['FREQ:SPAN'] / 2}\n`;
    if (command === 'FREQ:STOP?') return `${settings['FREQ:CENT'] + settings['FREQ:SPAN'] / 2}\n`;
    if (command in answers) return `${answers[command]}\n`;
    if (actions.includes(command)) return '';
    if (command === dialect.trace) {
      const length = settings['SWE:POIN'] ?? points;
      return wrap(Array.from({ length }, (_, at) => (at === length >> 1 ? '-4.0e+01' : '-9.0e+01')).join());
    }
    if (!(name in settings)) return null;
    if (name !== header) return unqueried.includes(name) ? null : `${settings[name]}\n`;
    if (/^(FREQ|BAND)/.test(name) && value.endsWith('HZ') !== Boolean(dialect.needsHertz)) return null;
    settings[name] = typeof settings[name] === 'number' ? parseFloat(value) : value;
    return '';
  }

  const server = createServer({ noDelay: true }, (socket) => {
    mock.socket = socket.on('error', () => socket.destroy());
    let unfinished = '';
    socket.on('data', (chunk) => {
      const lines = (unfinished + chunk).split('\n');
      unfinished = lines.pop();
      for (const command of lines.flatMap((line) => line.split(';')).map((each) => each.replace(/^:/, ''))) {
        mock.received.push(command);
        const special = intercept?.(command, mock);
        const reply = special === undefined ? answer(command) : special;
        if (reply) socket.write(reply, 'latin1');
        if (reply !== null) continue;
        mock.unknown.push(command);
        errors.push('-113,"Undefined header"');
      }
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void (server.close(), mock.socket?.destroy()));
  mock.url = `scpi://127.0.0.1:${server.address().port}`;
  return mock;
}
