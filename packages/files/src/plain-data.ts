import { type ConfigProblem, recordOrigin } from '@holorm/core';
import {
  type Alias,
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  type Node,
  type Scalar,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import { fileProblem } from './reading/file-problem.ts';

/** Aliases of aliases can make a few lines stand for billions of values. */
const MOST_ALIASED_VALUES = 1_000_000;

export const MAX_DATA_DEPTH = 200;
export const TOO_DEEP = `This nests more than ${MAX_DATA_DEPTH} levels deep. Flatten it.`;

export interface DataOrigin {
  readonly file: string;
  lineAt(offset: number): number;
  warn(problem: ConfigProblem): void;
}

interface Member {
  readonly line: number;
  readonly text?: string;
  readonly value: unknown;
}

function scalarValue({ value }: Scalar): unknown {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** The alias at which the copies pass their limit. It counts them without making any. */
function aliasTooMany(document: Document): Alias | undefined {
  const sizes = new Map<string, number>();
  let copied = 0;
  let culprit: Alias | undefined;
  function sizeOf(node: unknown): number {
    if (isAlias(node)) {
      const size = sizes.get(node.source) ?? 0;
      copied += size;
      if (copied > MOST_ALIASED_VALUES) culprit ??= node;
      return size;
    }
    const members = isMap(node) ? node.items.map(({ value }) => value) : isSeq(node) ? node.items : [];
    const size = members.reduce((sum: number, member) => sum + sizeOf(member), 1);
    const anchor = (node as Node | null)?.anchor;
    if (anchor) sizes.set(anchor, size);
    return size;
  }
  sizeOf(document.contents);
  return culprit;
}

/** A document as plain objects and lists, each with its lines on record. An alias gives a copy. */
export function plainData(document: Document, { file, lineAt, warn }: DataOrigin): unknown {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  const open = new Set<Node>();
  let aliasDepth = 0;

  const lineOf = (node: unknown): number => lineAt((node as Node | null)?.range?.[0] ?? 0);
  const fail = (node: unknown, message: string): never => {
    throw fileProblem(`${file}:${lineOf(node)}`, message);
  };

  function following<T>(node: unknown, read: (target: unknown) => T): T {
    if (!isAlias(node)) {
      if (aliasDepth === 0 && (node as Node | null)?.anchor) anchors.set((node as Node).anchor!, node as Node);
      return read(node);
    }
    if (!targets.has(node)) targets.set(node, anchors.get(node.source));
    const target = targets.get(node);
    if (!target) fail(node, `*${node.source} names no anchor above it. Define &${node.source}, or quote the text.`);
    if (open.has(target!)) fail(node, `*${node.source} stands inside its own anchor. Remove it.`);
    aliasDepth++;
    const result = read(target);
    aliasDepth--;
    return result;
  }

  function memberOf(written: unknown, line: number): Member {
    return following(written, (node) => {
      if (isMap(node)) return { line, value: objectOf(node) };
      if (isSeq(node)) return { line, value: listOf(node) };
      if (!isScalar(node)) return { line, value: null };
      const keepsSourceText = ['number', 'bigint', 'boolean'].includes(typeof node.value);
      return { line, value: scalarValue(node), ...(keepsSourceText && { text: node.source }) };
    });
  }

  /** Aliases and merges nest deeper than the text shows. */
  function enter(node: Node): void {
    if (open.add(node).size > MAX_DATA_DEPTH) fail(node, TOO_DEEP);
  }

  function listOf(node: YAMLSeq): unknown[] {
    enter(node);
    const members = node.items.map((item) => memberOf(item, lineOf(item)));
    open.delete(node);
    const list = members.map(({ value }) => value);
    recordOrigin(list, { file, line: lineOf(node), members: { get: (index) => members[index as number] } });
    return list;
  }

  function mergedBy(written: unknown): [string, Member][] {
    return following(written, (node) => {
      if (isSeq(node)) return node.items.flatMap(mergedBy);
      return isMap(node) ? [...membersOf(node)] : fail(written, '<< takes an object or a list of them.');
    });
  }

  function membersOf(node: YAMLMap): Map<string, Member> {
    const members = new Map<string, Member>();
    const merged: [string, Member][] = [];
    enter(node);
    for (const { key, value } of node.items) {
      const line = lineOf(key);
      const name = following(key, (own) => (isScalar(own) ? own : fail(key, 'A key must be text. Quote it.')));
      const text = typeof name.value === 'string' ? name.value : (name.source ?? '');
      if (text === '<<' && name.type === 'PLAIN') {
        merged.push(...mergedBy(value));
        continue;
      }
      const earlier = members.get(text);
      if (earlier && aliasDepth === 0) {
        const message = `The key '${text}' repeats line ${earlier.line}, and replaces it. Remove one of them.`;
        warn({ place: `${file}:${line}`, message });
      }
      members.set(text, memberOf(value, line));
    }
    open.delete(node);
    for (const [key, member] of merged) if (!members.has(key)) members.set(key, member);
    return members;
  }

  function objectOf(node: YAMLMap): object {
    const members = membersOf(node);
    const object = Object.fromEntries([...members].map(([key, { value }]) => [key, value]));
    recordOrigin(object, { file, line: lineOf(node), members });
    return object;
  }

  const alias = aliasTooMany(document);
  if (alias) fail(alias, 'Aliases expand to over a million values. Use fewer of them.');
  return memberOf(document.contents, 1).value;
}
