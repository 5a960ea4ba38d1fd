import { type DatabaseError, unsupported } from '@holorm/core';
import type { Quoted } from '../syntax/statement.ts';
import { errorAtOffset, errorNear, positionOf } from './errors.ts';
import type { Grammar } from './grammar.ts';
import { wordSet } from './keywords.ts';
import type { Lexed, Token, TokenKind } from './lexer.ts';
import { checkHeight, MAX_DEPTH, tooDeep } from './limits.ts';

const QUERY_CONTINUATIONS = wordSet(') union intersect except order limit offset fetch for');

/** A place in a text's tokens. It only moves forward: the grammar looks ahead and never backtracks. */
export class TokenStream {
  readonly grammar: Grammar;
  /** The next token, not yet taken. */
  token: Token;
  private readonly text: string;
  private readonly lexed: Lexed;
  private index = 0;
  private depth = 0;
  private queryParentheses: Map<number, boolean> | undefined;

  constructor(text: string, grammar: Grammar) {
    this.text = text;
    this.grammar = grammar;
    this.lexed = grammar.tokenize(text);
    this.token = this.lexed.tokens[0]!;
  }

  get parameterCount(): number {
    return this.lexed.parameterCount;
  }

  get parameterNames(): Lexed['parameterNames'] {
    return this.lexed.parameterNames;
  }

  peek(ahead = 1): Token {
    return this.tokenAt(this.index + ahead);
  }

  /** The white space and comments that follow the token so far ahead. */
  blankAfter(ahead: number): string {
    return this.text.slice(this.peek(ahead).end, this.peek(ahead + 1).at);
  }

  take(): Token {
    const taken = this.token;
    this.token = this.tokenAt(++this.index);
    return taken;
  }

  /** Whether the next token, or the next two, are these keywords or marks. */
  sees(key: string, following?: string): boolean {
    return this.token.key === key && (following === undefined || this.peek().key === following);
  }

  seesKind(kind: TokenKind): boolean {
    return this.token.kind === kind;
  }

  accept(key: string, following?: string): boolean {
    if (!this.sees(key, following)) return false;
    this.take();
    if (following !== undefined) this.take();
    return true;
  }

  acceptOneOf<Key extends string>(...keys: Key[]): Key | undefined {
    return keys.includes(this.token.key as Key) ? (this.take().key as Key) : undefined;
  }

  /** Takes a phrase if its first word is next; the rest must then follow. */
  acceptPhrase(first: string, ...rest: string[]): boolean {
    if (!this.accept(first)) return false;
    this.expect(...rest);
    return true;
  }

  expect(...keys: string[]): void {
    for (const key of keys) if (!this.accept(key)) throw this.unexpected();
  }

  expectOneOf<Key extends string>(...keys: Key[]): Key {
    const key = this.acceptOneOf(...keys);
    if (key === undefined) throw this.unexpected();
    return key;
  }

  expectKind(kind: TokenKind): Token {
    if (this.token.kind !== kind) throw this.unexpected();
    return this.take();
  }

  /** One or more items, parted by commas. */
  list<Item>(item: (input: TokenStream) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(',')) items.push(item(this));
    return items;
  }

  parenthesized<Node>(inner: (input: TokenStream) => Node): Node {
    this.expect('(');
    const node = inner(this);
    this.expect(')');
    return node;
  }

  parenthesizedList<Item>(item: (input: TokenStream) => Item): Item[] {
    this.expect('(');
    const items = this.list(item);
    this.expect(')');
    return items;
  }

  quoted<Node>(inner: (input: TokenStream) => Node): Quoted<Node> {
    const { at } = this.token;
    const node = inner(this);
    return { node, sql: this.text.slice(at, this.peek(-1).end) };
  }

  /** Whether a query, as opposed to an expression, a join or a list of names, is inside the next parentheses. */
  seesParenthesizedQuery(): boolean {
    return this.opensQuery(this.index);
  }

  /** The token after the `)` that closes the `(` so many tokens ahead. */
  afterParentheses(ahead = 0): Token {
    const { closer } = this.peek(ahead);
    return this.tokenAt(closer < 0 ? Number.POSITIVE_INFINITY : closer + 1);
  }

  /** Every cycle in the grammar passes through a pair of `descend` and `ascend`. */
  descend(): void {
    if (++this.depth > MAX_DEPTH) throw tooDeep(this.text, this.token.at);
  }

  ascend(): void {
    this.depth--;
  }

  /** Requires the end of the text, and a tree within the limits. A short text can't make a high tree. */
  finish<Tree extends object>(tree: Tree): Tree {
    this.expectKind('end');
    if (this.index * 2 > MAX_DEPTH) checkHeight(this.text, tree);
    return tree;
  }

  unexpected(token: Token = this.token): DatabaseError {
    return token.kind === 'unreadable' ? this.lexed.failure! : errorNear(this.text, token.at, token.end);
  }

  error(message: string, at: number = this.token.at, code = '42601', hint?: string): DatabaseError {
    return errorAtOffset(this.text, at, code, message, hint);
  }

  /** For SQL that the server accepts and the syntax tree can't hold. */
  refusal(feature: string, at: number = this.token.at, hint?: string): DatabaseError {
    const error = unsupported(feature, hint);
    error.position = positionOf(this.text, at);
    return error;
  }

  /** Throws a refusal if these keywords or marks are next. */
  refuse(feature: string, key: string, following?: string): void {
    if (this.sees(key, following)) throw this.refusal(feature);
  }

  private tokenAt(index: number): Token {
    const { tokens } = this.lexed;
    return tokens[Math.min(index, tokens.length - 1)]!;
  }

  /** In `((SELECT 1) …)`, the token after the inner parentheses decides. Remembered, so that a run of `(` is linear. */
  private opensQuery(index: number): boolean {
    if (this.tokenAt(index).key !== '(') return false;
    const { key, closer } = this.tokenAt(index + 1);
    if (key === 'values') return this.tokenAt(index + 2).key === '(';
    if (key !== '(') return key === 'select' || key === 'with' || key === 'table';
    if (closer >= 0 && !QUERY_CONTINUATIONS.has(this.tokenAt(closer + 1).key)) return false;
    this.queryParentheses ??= new Map();
    const opens = this.queryParentheses.get(index) ?? this.opensQuery(index + 1);
    this.queryParentheses.set(index, opens);
    return opens;
  }
}
