import { UserError } from '@shared/errors';
import { Zip, ZipDeflate } from 'fflate';
import {
  MAIN_NAMESPACE,
  SHEET_END,
  STYLES_XML,
  XML_HEAD,
  SheetXml,
  type Cell,
  type SheetColumn,
} from './sheet-xml';

/** Excel's limits. */
const MAX_SHEET_ROWS = 1_048_576;
const MAX_SHEET_COLUMNS = 16_384;
/** The zip container counts sizes in 32 bits. */
const MAX_SHEET_BYTES = 2e9;
const MAX_FILE_BYTES = 4e9;

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

function relationships(targets: [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join('')}</Relationships>`;
}

function frameOf(sheetNames: string[]): Record<string, string> {
  const files = sheetNames.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const override = (file: string, type: string): string =>
    `<Override PartName="/xl/${file}" ContentType="${TYPE}.${type}+xml"/>`;
  const sheets = sheetNames.map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  return {
    '[Content_Types].xml': [
      `<Types xmlns="${PACKAGE}/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      override('workbook.xml', 'sheet.main'),
      override('styles.xml', 'styles'),
      ...files.map((file) => override(file, 'worksheet')),
      '</Types>',
    ].join(''),
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...files.map((file): [string, string] => ['worksheet', file]),
      ['styles', 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES_XML,
  };
}

/** An XLSX file as a stream. It packs only when it is pulled, so a slow disk holds the reading back. */
export class Workbook {
  private readonly sheetNames: string[] = [];
  private readonly packed: Uint8Array[] = [];
  private packedBytes = 0;
  private readonly zip = new Zip((error, bytes) => {
    if (error) throw error;
    this.packed.push(bytes);
    this.packedBytes += bytes.length;
  });

  constructor(private readonly maxRows = MAX_SHEET_ROWS) {}

  /** Rows that one sheet cannot hold go on in “Name 2” and so on, under the same headings. */
  async *sheets(
    name: string,
    columns: SheetColumn[],
    batches: AsyncIterable<Cell[][]> | Iterable<Cell[][]>,
  ): AsyncGenerator<Uint8Array> {
    if (columns.length > MAX_SHEET_COLUMNS)
      throw new UserError(`A sheet holds at most ${MAX_SHEET_COLUMNS} columns. Choose fewer quantities.`);
    const xml = new SheetXml(columns);
    let part = 1;
    let sheet = this.beginSheet(name, xml);
    for await (const rows of batches) {
      let text = '';
      for (const row of rows) {
        if (sheet.rows === this.maxRows || sheet.bytes > MAX_SHEET_BYTES) {
          sheet.file.push(Buffer.from(text + SHEET_END), true);
          text = '';
          sheet = this.beginSheet(`${name} ${++part}`, xml);
        }
        text += xml.row(++sheet.rows, row);
      }
      const bytes = Buffer.from(text);
      sheet.bytes += bytes.length;
      if (bytes.length > 0) sheet.file.push(bytes);
      if (this.packedBytes > MAX_FILE_BYTES)
        throw new UserError(
          'A workbook holds at most 4 GB. Choose a longer interval or a shorter time, or CSV.',
        );
      yield* this.packed.splice(0);
    }
    sheet.file.push(Buffer.from(SHEET_END), true);
  }

  end(): Uint8Array[] {
    for (const [path, xml] of Object.entries(frameOf(this.sheetNames)))
      this.beginFile(path).push(Buffer.from(XML_HEAD + xml), true);
    this.zip.end();
    return this.packed.splice(0);
  }

  private beginSheet(name: string, xml: SheetXml): { file: ZipDeflate; rows: number; bytes: number } {
    const file = this.beginFile(`xl/worksheets/sheet${this.sheetNames.push(name)}.xml`);
    file.push(Buffer.from(xml.start()));
    return { file, rows: 1, bytes: 0 };
  }

  private beginFile(path: string): ZipDeflate {
    const file = new ZipDeflate(path, { level: 2 });
    this.zip.add(file);
    return file;
  }
}
