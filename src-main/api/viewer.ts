import { mayCall, refusalOf, type Access } from '@shared/api/access';
import { COMMAND_INPUTS, isCommandName, type CommandInput, type CommandName } from '@shared/api/commands';
import { decodeRequest, encodeFrame, type Frame, type Response } from '@shared/api/frames';
import { jobIdOf } from '@shared/api/state';
import { DOCUMENT_TOPICS, jobTopic, OWNER_TOPICS, type Topic } from '@shared/api/topics';
import { messageOf, UserError } from '@shared/errors';
import { describeIssue } from '@shared/setup/fields';
import type { Application } from '../application';
import type { Subscriber } from './feed';
import { commandHandlers, type CommandHandlers, type HostServices } from './handlers';

/** IPC or a WebSocket. */
export interface Pipe {
  send(frame: Frame): void;
}

/** Runs a command's work, or throws when the viewer has had its share. */
export type Meter = (command: CommandName, work: () => unknown) => unknown;

const MAX_CALLS_UNDER_WAY = 64;

/**
 * One window's or browser's conversation with the station. Each topic has at most one update on its
 * way until the viewer acknowledges it, so a slow viewer gets the newest value and never a backlog.
 */
export class Viewer implements Subscriber {
  focusJobId: string | null = null;
  private readonly documents: Topic[];
  private topics: Set<Topic>;
  /** Topics with an update on its way, and whether a newer one has come since. */
  private readonly unacknowledged = new Map<string, { outdated: boolean }>();
  private callsUnderWay = 0;
  private closed = false;
  private readonly handlers: CommandHandlers;
  private readonly unsubscribe: () => void;

  constructor(
    private readonly application: Application,
    private readonly pipe: Pipe,
    host: HostServices,
    private readonly access: Access,
    private readonly meter: Meter = (_, work) => work(),
  ) {
    this.documents = [...(access.level === 'owner' ? OWNER_TOPICS : []), ...DOCUMENT_TOPICS];
    this.topics = new Set(this.documents);
    pipe.send(encodeFrame({ type: 'update', topic: 'access', document: access }));
    this.handlers = commandHandlers(application, host, (input) => this.watch(input));
    this.unsubscribe = application.feed.subscribe(this);
    for (const topic of this.topics) this.changed(topic);
  }

  /** Returns false for a frame that is no request, after which the host should hang up. */
  receive(frame: unknown): boolean {
    const request = decodeRequest(frame);
    if (!request) return false;
    if (this.closed) return true;
    if (request.type === 'ack') this.acknowledge(request.topic);
    else void this.answer(request.id, request.command, request.input);
    return true;
  }

  changed(topic: Topic): void {
    if (this.closed || !this.topics.has(topic)) return;
    const onItsWay = this.unacknowledged.get(topic);
    if (onItsWay) {
      onItsWay.outdated = true;
      return;
    }
    const frame = this.application.feed.frame(topic);
    if (!frame) return;
    this.unacknowledged.set(topic, { outdated: false });
    this.pipe.send(frame);
  }

  close(): void {
    this.closed = true;
    this.unsubscribe();
  }

  private acknowledge(topic: string): void {
    const outdated = this.unacknowledged.get(topic)?.outdated;
    this.unacknowledged.delete(topic);
    if (outdated) this.changed(topic as Topic);
  }

  private watch({ parts, focusJobId }: CommandInput<'viewer.watch'>): void {
    const before = this.topics;
    // These take the analyzer's time only while they have the focus, so a mere viewer must not prolong one.
    const isExtra = (['look', 'meter'] as const).some((kind) => focusJobId?.endsWith(jobIdOf('', kind)));
    this.focusJobId = isExtra && this.access.level === 'viewer' ? null : focusJobId;
    this.topics = new Set([...this.documents, ...parts.map(({ jobId, part }) => jobTopic(jobId, part))]);
    for (const topic of before) if (!this.topics.has(topic)) this.unacknowledged.delete(topic);
    for (const topic of this.topics) if (!before.has(topic)) this.changed(topic);
  }

  private async answer(id: number, command: string, input: unknown): Promise<void> {
    let response: Response;
    this.callsUnderWay++;
    try {
      if (this.callsUnderWay > MAX_CALLS_UNDER_WAY) throw new UserError('Too many commands at once.');
      if (!isCommandName(command)) throw new UserError(`There is no command "${command}".`);
      response = { type: 'result', id, result: await this.meter(command, () => this.run(command, input)) };
    } catch (error) {
      if (!(error instanceof UserError)) console.error(error);
      response = { type: 'error', id, message: messageOf(error) };
    }
    this.callsUnderWay--;
    if (!this.closed) this.pipe.send(encodeFrame(response));
  }

  private run<Name extends CommandName>(command: Name, input: unknown): unknown {
    const { level, account } = this.access;
    if (!mayCall(level, command)) throw new UserError(refusalOf(command));
    // Whatever the page says, the journal and the markers name the account. Commands that are not signed drop the field.
    const isSigned = command.startsWith('alarm.') || command === 'session.saveMarker';
    const signed = account !== null && isSigned && typeof input === 'object';
    const checked = COMMAND_INPUTS[command].safeParse(signed ? { ...input, by: account } : input);
    if (!checked.success) throw new UserError(describeIssue(checked.error));
    return this.handlers[command](checked.data as CommandInput<Name>);
  }
}
