import { describe, expect, it } from 'vitest';
import { expectAll, numberIn, openOutline, reasonOf, shareOf } from './outline.fixture.ts';

const clinic = (sizes: Record<string, number> = {}) =>
  `clinics: id, name
   doctors: uuid, clinic_id > clinics, supervisor_id > doctors?
   patients: id, clinic_id > clinics, file_number bigint, (clinic_id file_number)
   treatments: id, clinic_id > clinics, code, (clinic_id code)
   visits: id, clinic_id > clinics, patient_id > patients, doctor_id > doctors, referrer_id > doctors?
   visit_treatments: visit_id > visits, treatment_id > treatments, (visit_id treatment_id)
   prescriptions: id, visit_id > visits, patient_id > patients, doctor_id > doctors`.replace(
    /(\w+):/g,
    (_, name) => `${name} ${sizes[name] ?? ''}:`,
  );

const CLINIC_RULES = [
  ['v.clinic_id = p.clinic_id', 'visits v', 'JOIN patients p ON p.id = v.patient_id'],
  ['v.clinic_id = d.clinic_id', 'visits v', 'JOIN doctors d ON d.id = v.doctor_id'],
  ['v.clinic_id = d.clinic_id', 'visits v', 'JOIN doctors d ON d.id = v.referrer_id'],
  ['d.clinic_id = s.clinic_id', 'doctors d', 'JOIN doctors s ON s.id = d.supervisor_id'],
  [
    'v.clinic_id = t.clinic_id',
    'visit_treatments x',
    'JOIN visits v ON v.id = x.visit_id JOIN treatments t ON t.id = x.treatment_id',
  ],
  [
    'r.patient_id = v.patient_id AND r.doctor_id = v.doctor_id',
    'prescriptions r',
    'JOIN visits v ON v.id = r.visit_id',
  ],
];

describe('paths to one owner', () => {
  it.each([
    ['unstated', {}],
    ['awkward', { clinics: 7, doctors: 23, patients: 257, visits: 1001 }],
    ['too small for some clinics to have a doctor', { clinics: 40, doctors: 30, patients: 200 }],
  ])('end at the same row where sizes are %s', async (_, sizes) => {
    const database = await openOutline(clinic(sizes));
    const rules = CLINIC_RULES.filter(([, table]) => sizes.clinics !== 40 || table !== 'doctors d');
    for (const [rule, table, joins] of rules) await expectAll(database, rule, `${table} ${joins}`);
    expect(await shareOf(database, 'doctor_id = referrer_id', 'visits')).toBeLessThan(sizes.clinics === 40 ? 1 : 0.5);
  });

  it.each([
    ['few', { clinics: 10, doctors: 3000, patients: 90_000, treatments: 400 }],
    ['many', { clinics: 1e6, doctors: 2e7, patients: 3e8, treatments: 2e7 }],
  ])('do so at 10^9 rows with %s owners, and lookups by parent read next to nothing', async (_, sizes) => {
    const database = await openOutline(clinic({ ...sizes, visits: 1e9, prescriptions: 1e9 }));
    for (const [rule, table, joins] of CLINIC_RULES)
      await expectAll(database, rule, `${table.replace(/^\w+/, '(SELECT * FROM $& LIMIT 150 OFFSET 2000)')} ${joins}`);
    const [visit] = (await database.query('SELECT * FROM visits WHERE id = 777777777')).rows;
    for (const column of ['clinic_id', 'patient_id', 'doctor_id']) {
      const counted = await database.query(`SELECT count(*) FROM visits WHERE ${column} = $1`, [visit[column]]);
      const page = await database.query(`SELECT ${column} AS key FROM visits WHERE ${column} = $1 LIMIT 2`, [
        visit[column],
      ]);
      expect(page.rows[0].key).toBe(visit[column]);
      expect(Number(counted.rows[0].count)).toBeGreaterThan(0);
      expect(counted.rowsComputed + page.rowsComputed).toBeLessThan(100);
    }
  });

  it('agree where every reference is nullable, as an ORM makes them by default', async () => {
    const database = await openOutline(clinic().replace(/> \w+\b(?!\?)/g, '$&?'));
    for (const [rule, table, joins] of CLINIC_RULES.slice(0, 5)) await expectAll(database, rule, `${table} ${joins}`);
    await expectAll(database, 'clinic_id IS NOT NULL', 'visits');
  });

  it('lead back to the row itself, as a default address does', async () => {
    const database = await openOutline(`
      customers: id, default_address_id > addresses?!
      addresses: id, customer_id > customers`);
    await expectAll(database, 'a.customer_id = c.id', 'customers c JOIN addresses a ON a.id = c.default_address_id');
  });

  it('reach people through their memberships', async () => {
    const database = await openOutline(`
      users: id, email
      workspaces: id, owner_id > users
      memberships: id, workspace_id > workspaces, user_id > users, (workspace_id user_id)
      boards: id, workspace_id > workspaces
      cards: id, board_id > boards, assignee_id > users?
      card_watchers: card_id > cards, user_id > users, (card_id user_id)`);
    const isMember = (user: string) =>
      `EXISTS (SELECT 1 FROM memberships m WHERE m.workspace_id = w.id AND m.user_id = ${user})`;
    const cards = 'cards c JOIN boards b ON b.id = c.board_id JOIN workspaces w ON w.id = b.workspace_id';
    await expectAll(database, isMember('w.owner_id'), 'workspaces w');
    await expectAll(database, `c.assignee_id IS NULL OR ${isMember('c.assignee_id')}`, cards);
    await expectAll(database, isMember('x.user_id'), `${cards} JOIN card_watchers x ON x.card_id = c.id`);
    await expectAll(database, 'id IN (SELECT user_id FROM memberships)', 'users');
  });

  it('take no tenant for owned by its template, no user by their settings, and no bookmark for a membership', async () => {
    const database = await openOutline(`
      preferences: id
      users: id, preference_id > preferences?!
      templates: id, user_id > users
      clubs: id, template_id > templates?
      club_members: id, club_id > clubs, user_id > users, (club_id user_id)
      boards: id, club_id > clubs
      bookmarks: board_id > boards, user_id > users, (board_id user_id)
      posts: id, board_id > boards, author_id > users`);
    expect(reasonOf(database, 'posts', 'author_id')).toMatch(/member of the public.clubs .* by public.club_members/);
    expect(await numberIn(database, 'SELECT count(*) FROM clubs')).toBe(5);
    await expectAll(database, 'id IN (SELECT user_id FROM club_members)', 'users');
  });

  it('keep a stated count of NULLs', async () => {
    const database = await openOutline(clinic({ visits: 300 }), {
      visits: { columns: { referrer_id: { nullCount: 211 } } },
    });
    expect(await numberIn(database, 'SELECT count(*) FROM visits WHERE referrer_id IS NULL')).toBe(211);
    await expectAll(database, CLINIC_RULES[2][0], CLINIC_RULES[2].slice(1).join(' '));
  });
});

describe('paths to one person', () => {
  it('agree in what is private', async () => {
    const database = await openOutline(`
      users: id
      notebooks: id, user_id > users
      pages: id, notebook_id > notebooks, user_id > users`);
    await expectAll(database, 'p.user_id = n.user_id', 'pages p JOIN notebooks n ON n.id = p.notebook_id');
  });

  it.each(['user_id', 'author_id'])('part in what anyone may answer, by %s', async (column) => {
    const database = await openOutline(`
      users: id
      articles: id, ${column} > users
      comments: id, article_id > articles, ${column} > users`);
    const from = 'comments c JOIN articles a ON a.id = c.article_id';
    expect(await shareOf(database, `c.${column} = a.${column}`, from)).toBeLessThan(0.2);
  });

  it('part between the two ends of a transfer', async () => {
    const database = await openOutline(`
      customers: id
      wallets 200: id, customer_id > customers
      transfers: id, from_wallet_id > wallets, to_wallet_id > wallets`);
    const from = 'transfers t JOIN wallets a ON a.id = t.from_wallet_id JOIN wallets b ON b.id = t.to_wallet_id';
    expect(await shareOf(database, 'a.customer_id = b.customer_id', from)).toBeLessThan(0.3);
    await expectAll(database, 'a.id <> b.id', from);
  });

  it('part between the two sides of a link', async () => {
    const database = await openOutline(`
      users 6: id
      friendships: user_id > users, friend_id > users, (user_id friend_id)`);
    await expectAll(database, 'user_id <> friend_id', 'friendships');
  });
});

describe('ownedBy', () => {
  const keepers = `
    users 10: id
    cages: id, keeper_id > users
    birds: id, cage_id > cages, carer_id > users`;
  const joined = 'birds b JOIN cages c ON c.id = b.cage_id';

  it('names owners that no name shows', async () => {
    expect(await shareOf(await openOutline(keepers), 'carer_id = keeper_id', joined)).toBeLessThan(0.5);
    const database = await openOutline(keepers, {
      cages: { ownedBy: 'keeper' },
      birds: { ownedBy: ['cage', 'carer'] },
    });
    await expectAll(database, 'carer_id = keeper_id', joined);
  });

  it('turns off what explain says was inferred', async () => {
    expect(reasonOf(await openOutline(clinic()), 'visits', 'doctor_id')).toMatch(
      /stays within the public.clinics.*ownedBy: false/,
    );
    const database = await openOutline(clinic(), { visits: { ownedBy: false } });
    expect(await shareOf(database, CLINIC_RULES[1][0], CLINIC_RULES[1].slice(1).join(' '))).toBeLessThan(0.6);
  });

  it.each([
    [{ birds: { ownedBy: 'nest' } }, {}, /no reference 'nest'. Name one of cage_id, carer_id/],
    [{ birds: { ownedBy: 'cage' } }, { edition: 1 }, /ownedBy needs edition 2/],
    [{ birds: { ownedBy: 7 } }, {}, /ownedBy must be/],
  ])('refuses %j', async (hints, root, message) => {
    await expect(openOutline(keepers, hints, root)).rejects.toThrow(message);
  });

  it.each([
    ['cages 3', 'cage_id > cages', /only 3 of the rows of public.users have an owner that suits/],
    ['cages 40', 'cage_id > cages!', /carer_id cannot keep to the row's public.users/],
  ])('is refused where the keys leave no room for it among %s', async (cages, cage, message) => {
    const outline = `
      users 10: id
      ${cages}: id, keeper_id > users
      birds 10: id, ${cage}, carer_id > users!`;
    const hints = { cages: { ownedBy: 'keeper' }, birds: { ownedBy: ['cage', 'carer'] } };
    await expect(openOutline(outline, hints)).rejects.toThrow(message);
  });
});
