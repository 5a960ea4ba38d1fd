import type { TypeParser, TypeParsers } from './environment.ts';

type Format = 'text' | 'binary';

/** Parsers of its own, over those of `fallback`. */
export class TypeOverrides implements TypeParsers {
  readonly text: Record<number, TypeParser> = {};
  readonly binary: Record<number, TypeParser> = {};
  readonly #fallback: TypeParsers;

  constructor(fallback: TypeParsers) {
    this.#fallback = fallback;
  }

  getOverrides(format: Format): Record<number, TypeParser> {
    return format === 'text' || format === 'binary' ? this[format] : {};
  }

  setTypeParser(oid: number, format: TypeParser | Format, parser?: TypeParser): void {
    if (typeof format === 'function') this.text[oid] = format;
    else this.getOverrides(format)[oid] = parser!;
  }

  getTypeParser(oid: number, format: Format = 'text'): TypeParser {
    return this.getOverrides(format)[oid] ?? this.#fallback.getTypeParser(oid, format as 'text');
  }
}
