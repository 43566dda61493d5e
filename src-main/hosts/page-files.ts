import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** No name may begin with a dot, so no path can climb out of the folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface PageFile {
  body: Buffer<ArrayBuffer>;
  headers: { 'content-type': string; 'cache-control': string };
}

/**
 * The built page, for the window and for browsers. Each file is read whole and kept: streamed, every piece
 * would wait its turn behind a sweep, and from inside an asar it would go through a temporary file.
 */
export class PageFiles {
  private readonly bodies = new Map<string, Buffer<ArrayBuffer>>();

  constructor(private readonly folder: string) {}

  /** Null when the page has no file at this path of a URL. */
  async at(urlPath: string): Promise<PageFile | null> {
    const path = urlPath === '/' ? '/index.html' : urlPath;
    const contentType = CONTENT_TYPES[extname(path)];
    if (!contentType || !PLAIN_PATH.test(path)) return null;
    // Where the file system ignores case, each spelling would otherwise be kept as a file of its own.
    const key = path.toLowerCase();
    const body = this.bodies.get(key) ?? (await readFile(join(this.folder, path)).catch(() => null));
    if (!body) return null;
    this.bodies.set(key, body);
    // An asset's name holds a hash of its content.
    const caching = path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache';
    return { body, headers: { 'content-type': contentType, 'cache-control': caching } };
  }
}
