import 'reflect-metadata';
import type { ColumnHints, TableHints, VirtualColumnHints } from './hints.ts';

export type Class = abstract new (...args: never) => unknown;

export interface PropertyDeclaration {
  column?: ColumnHints;
  ignored?: boolean;
}

/** What the decorators on one class said, with nothing inherited. */
export interface ClassDeclaration {
  table?: TableHints;
  ignored?: boolean;
  readonly virtualColumns: VirtualColumnHints[];
  readonly properties: Map<string, PropertyDeclaration>;
}

/** Registered, and stored with the class, so that every copy of this package in a process reads the same hints. */
const HINTS = Symbol.for('holorm.hints');

// TypeScript gives standard decorators no metadata object unless this symbol exists when the class is defined. The
// registered name is the one that esbuild, SWC and Babel fall back on.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

type Metadata = Record<symbol, ClassDeclaration | undefined>;

/** The declaration that a legacy decorator adds to. */
export function declarationOfClass(target: object): ClassDeclaration {
  if (!Reflect.hasOwnMetadata(HINTS, target)) Reflect.defineMetadata(HINTS, emptyDeclaration(), target);
  return Reflect.getOwnMetadata(HINTS, target);
}

/** The declaration that a standard decorator adds to. A metadata object inherits from that of the base class. */
export function declarationInMetadata(metadata: object): ClassDeclaration {
  if (!Object.hasOwn(metadata, HINTS)) (metadata as Metadata)[HINTS] = emptyDeclaration();
  return (metadata as Metadata)[HINTS]!;
}

export function ownDeclaration(target: Class): ClassDeclaration | undefined {
  const metadata = ownValue(target, (Symbol as { metadata?: symbol }).metadata!);
  return Reflect.getOwnMetadata(HINTS, target) ?? (metadata && ownValue(metadata, HINTS));
}

function ownValue(holder: object, key: symbol): object | undefined {
  return Object.getOwnPropertyDescriptor(holder, key)?.value;
}

function emptyDeclaration(): ClassDeclaration {
  return { virtualColumns: [], properties: new Map() };
}
