/** The Latin, Greek, Cyrillic and signs that both weights of pdfmake's Roboto have. A test holds it to the font. */
const NOT_IN_FONT =
  /[^\n -~\u00a0-\u017f\u018f\u0192\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0259\u02bc\u0384-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u0482\u048a-\u0513\u1e9e\u1ea0-\u1ef9\u2000-\u200a\u2010\u2011\u2013-\u2015\u2018-\u201e\u2020-\u2022\u2026\u2030\u2032\u2033\u2039\u203a\u20ac\u2116\u2122\u2212\u221e\u2248\u2260\u2264\u2265]/gu;

export const SUBSTITUTE_PATTERN = /\[U\+[0-9A-F]{4,6}\]/;

/** A character that the font lacks would print as an empty box, so it is written as its code point. */
export function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(
      NOT_IN_FONT,
      (lacking) => `[U+${lacking.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`,
    );
}
