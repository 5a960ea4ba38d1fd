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
import { fileProblem } from './file-problem.ts';

/** Aliases of aliases can make a few lines stand for billions of values. */
const MOST_ALIASED_VALUES = 1_000_000;

export interface Source {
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

/** A document as plain objects and lists, each with its lines on record. An alias gives a copy. */
export function plainData(document: Document, { file, lineAt, warn }: Source): unknown {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  const open = new Set<Node>();
  let aliasDepth = 0;
  let aliased = 0;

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
    if (aliased > MOST_ALIASED_VALUES) fail(node, 'Aliases expand to over a million values. Use fewer of them.');
    return result;
  }

  function memberOf(written: unknown, line: number): Member {
    return following(written, (node) => {
      if (aliasDepth > 0) aliased++;
      if (isMap(node)) return { line, value: objectOf(node) };
      if (isSeq(node)) return { line, value: listOf(node) };
      if (!isScalar(node)) return { line, value: null };
      const isSpelled = ['number', 'bigint', 'boolean'].includes(typeof node.value);
      return { line, value: scalarValue(node), ...(isSpelled && { text: node.source }) };
    });
  }

  function listOf(node: YAMLSeq): unknown[] {
    open.add(node);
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
    open.add(node);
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

  return memberOf(document.contents, 1).value;
}
