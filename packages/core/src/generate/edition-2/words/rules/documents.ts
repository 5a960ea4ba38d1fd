import type { ValueConfig } from '../../../config/config-types.ts';
import type { WordRule } from './rule.ts';

const documents = (...values: object[]): ValueConfig => ({ values: values as ValueConfig['values'] });

/** JSON whose type says nothing more. */
export const DOCUMENTS: readonly WordRule[] = [
  [
    'setting, preference, option, config, configuration',
    documents({ notifications: true }, { notifications: false }, { notifications: true, theme: 'dark' }),
    'user, member, account, profile, notification, setting, preference',
  ],
  [
    'setting, preference, option, config, configuration',
    documents({ enabled: true }, { enabled: false }, { enabled: true, limit: 10 }),
  ],
  ['header', documents({ 'content-type': 'application/json' }, { accept: '*/*' })],
  ['tags, labels, keywords, categories, topics', documents(['featured'], ['new', 'popular'], ['internal'])],
  ['permissions, scopes', documents(['read'], ['read', 'write'])],
  ['roles', documents(['user'], ['user', 'admin'])],
  ['events, triggers, actions', documents(['created'], ['created', 'updated'], ['deleted'])],
  ['emails, recipients, cc, bcc', documents(['ada.kim@example.com'], ['li.chen@example.org', 'sam.diaz@example.net'])],
  ['domains, hosts', documents(['example.com'], ['example.org', 'example.net'])],
  ['urls, links, uris, origins', documents(['https://example.com'], ['https://example.org', 'https://example.net'])],
  [
    'images, photos, pictures, screenshots',
    documents(
      ['https://images.example.com/1.jpg'],
      ['https://images.example.com/2.jpg', 'https://images.example.com/3.jpg'],
    ),
  ],
  ['languages, locales', documents(['en'], ['en', 'de'], ['en', 'fr', 'es'])],
  ['countries', documents(['US'], ['US', 'CA'], ['DE', 'FR'])],
  ['choices', documents(['Yes', 'No'], ['Small', 'Medium', 'Large'])],
  ['flags, features', documents({ beta: true }, { beta: false }, { beta: true, exports: true })],
  ['limit, quota', documents({ daily: 100 }, { daily: 1000, monthly: 20_000 })],
  ['stat, statistic, metric, count, usage', documents({ total: 3 }, { total: 18 }, { total: 240 })],
  ['color, colour, theme, palette', documents({ primary: '#3b82f6' }, { primary: '#10b981', accent: '#f59e0b' })],
  ['credential, secret, token', documents({ token: '9f86d081884c7d65' }, { token: '2c26b46b68ffc68f' })],
  ['change, diff', documents({ status: ['pending', 'active'] }, { name: ['Draft', 'Final'] })],
  ['before, after, snapshot, object, value, state', documents({ status: 'pending' }, { status: 'active' })],
  ['error', documents({ message: 'Connection timed out' }, { message: 'Permission denied' })],
  ['result, response, response body, output', documents({ ok: true }, { ok: true, count: 3 }, { ok: false })],
  [
    'request, request body, input, argument, arg, parameter, param, variable',
    documents({ id: 1 }, { id: 2, force: true }, { page: 1 }),
  ],
  ['content, body, message', documents({ text: 'Thanks for the update.' }, { text: 'See the notes for details.' })],
  ['filter, condition, criteria, query, rule', documents({ status: 'active' }, { status: 'archived' })],
  ['mapping, map', documents({ name: 'Name' }, { name: 'Title', date: 'Date' })],
  ['schema', documents({ type: 'object', properties: { name: { type: 'string' } } })],
  ['position, coordinate, point, offset', documents({ x: 0, y: 0 }, { x: 120, y: 80 }, { x: 320, y: 240 })],
  ['size, dimension', documents({ width: 800, height: 600 }, { width: 1280, height: 720 })],
  ['location, geo, geolocation', documents({ lat: 40.75, lng: -73.99 }, { lat: 51.5, lng: -0.1 })],
  [
    'metadata, meta, data, payload, context, extra, detail, property, attribute, info, custom field, field value',
    documents({ source: 'web' }, { source: 'api' }, { source: 'import' }),
  ],
];
