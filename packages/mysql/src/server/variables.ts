import { unsupported } from '@holorm/core';
import type { CallContext, SessionMemory } from '@holorm/sql';
import { mysqlError } from './errors.ts';
import type { Flavour } from './flavour.ts';
import { DEFAULT_MODES, readModes } from './sql-mode.ts';

interface Variable {
  readonly initial: string;
  /** The values that change no answer of ours, or that we follow. Absent if it can't be set. */
  readonly accepts?: RegExp;
  readonly isSwitch?: boolean;
  /** A smaller count is raised to this. */
  readonly least?: number;
  /** In place of `accepts`, where a value is kept in another form than it was written. */
  read?(written: string): string;
}

const toggle = (accepts = /^[01]$/): Variable => ({ initial: '1', accepts, isSwitch: true });
const count = (initial: number, least?: number): Variable => ({ initial: String(initial), accepts: /^\d+$/, least });
const charset: Variable = { initial: 'utf8mb4', accepts: /^utf8(mb[34])?$/i };
const collation: Variable = { initial: 'utf8mb4_general_ci', accepts: /^utf8\w*_ci$/i };

/** The clients ask for it as they connect, so a session has it and the server doesn't. */
const CLIENT_MODE = 'IGNORE_SPACE,';

/** What starts the name of a server's variable, as opposed to a session's. */
export const GLOBAL = 'global.';

const isolation: Variable = {
  initial: 'REPEATABLE-READ',
  accepts: /^(read-(un)?committed|repeatable-read|serializable)$/i,
};

/** Those that only one of the servers has. */
const OWN_VARIABLES: Readonly<Record<Flavour['name'], Readonly<Record<string, Variable>>>> = {
  mysql: { cte_max_recursion_depth: count(1000), max_execution_time: count(0), transaction_isolation: isolation },
  mariadb: {
    idle_transaction_timeout: count(0),
    max_recursive_iterations: count(1000),
    max_statement_time: { initial: '0', accepts: /^\d*\.?\d+$/ },
    tx_isolation: isolation,
  },
};

function variablesOf(flavour: Flavour): Readonly<Record<string, Variable>> {
  const { name, version } = flavour;
  return {
    auto_increment_increment: { initial: '1', accepts: /^1$/ },
    auto_increment_offset: { initial: '1', accepts: /^1$/ },
    autocommit: toggle(),
    character_set_client: charset,
    character_set_connection: charset,
    character_set_database: charset,
    character_set_results: charset,
    collation_connection: { ...collation, accepts: /^utf8\w*_(ci|cs|bin)$/i },
    collation_database: collation,
    foreign_key_checks: toggle(),
    group_concat_max_len: { initial: name === 'mysql' ? '1024' : '1048576' },
    innodb_lock_wait_timeout: count(50),
    interactive_timeout: count(28_800),
    lower_case_table_names: { initial: '0' },
    max_allowed_packet: { initial: '16777216' },
    sql_mode: { initial: CLIENT_MODE + DEFAULT_MODES[name], read: (written) => readModes(written, flavour) },
    sql_safe_updates: { ...toggle(/^0$/), initial: '0' },
    time_zone: { initial: 'SYSTEM', accepts: /^(system|utc|[-+]0?0:00)$/i },
    unique_checks: toggle(),
    version: { initial: version },
    wait_timeout: count(28_800, 1),
    ...OWN_VARIABLES[name],
  };
}

/** The system variables that applications commonly use. */
export class Variables {
  readonly #known: ReadonlyMap<string, Variable>;

  constructor(flavour: Flavour) {
    this.#known = new Map(Object.entries(variablesOf(flavour)));
  }

  get names(): string[] {
    return [...this.#known.keys()];
  }

  initial(name: string): number {
    return Number(this.#require(name).initial);
  }

  isNumber(name: string): boolean {
    return /^\d+$/.test(this.#known.get(name.replace(GLOBAL, ''))?.initial ?? '');
  }

  get(name: string, context: Pick<CallContext, 'memory' | 'setting'>): string {
    if (name.startsWith(GLOBAL)) return this.#global(name.replace(GLOBAL, ''), context.memory);
    if (this.#require(name) === isolation)
      return context.setting('default_transaction_isolation')!.toUpperCase().replace(' ', '-');
    return context.memory.variables.get(name) ?? this.#require(name).initial;
  }

  /** As SHOW VARIABLES formats a value. */
  shown(name: string, value: string): string {
    return this.#require(name).isSwitch ? (value === '1' ? 'ON' : 'OFF') : value;
  }

  /** The value as it is kept. Throws for one that would change answers in ways that Holorm doesn't follow. */
  accept(name: string, written: string | undefined, memory: SessionMemory): string {
    if (name === `${GLOBAL}sql_mode`)
      return this.accept('sql_mode', CLIENT_MODE + (written ?? this.#require('sql_mode').initial), memory);
    if (name.startsWith(GLOBAL)) throw unsupported('SET GLOBAL of any variable but sql_mode');
    const { initial, accepts, isSwitch, least = 0, read } = this.#require(name);
    if (read) return read(written ?? this.#global(name, memory));
    const value = isSwitch
      ? (written ?? initial).replace(/^(on|true)$/i, '1').replace(/^(off|false)$/i, '0')
      : (written ?? initial);
    if (accepts?.test(value)) return Number(value) < least ? String(least) : value;
    if (isSwitch && !/^[01]$/.test(value))
      throw mysqlError(1231, `Variable '${name}' can't be set to the value of '${value}'`);
    throw unsupported(`setting ${name} to '${value}'`, `It is always ${initial}`);
  }

  #global(name: string, { globals }: SessionMemory): string {
    return (globals.get(name) ?? this.#require(name).initial).replace(CLIENT_MODE, '');
  }

  #require(name: string): Variable {
    const variable = this.#known.get(name);
    if (variable) return variable;
    if (Object.values(OWN_VARIABLES).some((own) => Object.hasOwn(own, name)))
      throw mysqlError(1193, `Unknown system variable '${name}'`);
    throw unsupported(`the system variable ${name}`);
  }
}
