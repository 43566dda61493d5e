import { type Duplex, Transform } from 'node:stream';

const MAX_COMMAND_LENGTH = 4_096;

/**
 * Answers each command that ends in `terminator`. The answers are made one at a time as the client takes
 * them, so a client that asks without reading cannot fill memory.
 */
export function answerCommands(
  stream: Duplex,
  terminator: string,
  answer: (command: string) => string | Promise<string>,
): void {
  let unfinished = '';
  const commands = new Transform({
    readableObjectMode: true,
    transform(chunk: Buffer, _encoding, done) {
      const pieces = (unfinished + chunk.toString('latin1')).split(terminator);
      unfinished = pieces.pop()!.slice(0, MAX_COMMAND_LENGTH);
      for (const command of pieces) this.push({ command });
      done();
    },
  });
  const replies = new Transform({
    writableObjectMode: true,
    transform({ command }: { command: string }, _encoding, done) {
      const send = (text: string): void => done(null, Buffer.from(text, 'latin1'));
      const reply = answer(command);
      if (typeof reply === 'string') send(reply);
      else reply.then(send, done);
    },
  });
  stream.pipe(commands).pipe(replies).pipe(stream);
}
