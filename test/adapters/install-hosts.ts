import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Copies the built package into each host, where it finds that host's ORM as an installed copy would. */
export default function installHosts(): void {
  const hosts = join(import.meta.dirname, 'hosts');
  for (const host of readdirSync(hosts)) {
    const installed = join(hosts, host, 'node_modules/holorm');
    rmSync(installed, { recursive: true, force: true });
    for (const part of ['package.json', 'dist'])
      cpSync(join(import.meta.dirname, '../..', part), join(installed, part), { recursive: true });
  }
}
