import { amongWords, code, LESSONS, labelled, OCCASIONS, ofKind, type WordRule } from './rule.ts';

const CARE = 'doctor, physician, nurse, practitioner, clinic, hospital, ward, specialist, surgeon, referral';
const DOSES = 'prescription, medication, medicine, drug, dose, prescription item';
const LAB = 'lab, lab result, lab test, test result, observation, sample';
const SCHOOL = `${LESSONS}, student, pupil, grade, enrollment, teacher, timetable, classroom, school, mark`;
const VEHICLES = 'vehicle, car, truck, van, bus, bike, motorcycle';
const JOURNEYS = 'trip, ride, flight, journey, shipment, route, delivery, leg, transport';
const GAMES = 'match, game, fixture, tournament, player, league';
const DISHES = 'dish, meal, recipe, food, menu item, menu';

const sentences = (form: string): WordRule[1] => ofKind('description', `${form}{ #}`);

/** Words that mean something else in one line of work than in most: a prescription's `route` is no path. */
export const CONTEXTS: readonly WordRule[] = [
  [
    'specialty, speciality, specialization, department',
    labelled(
      '{Cardiology|Dermatology|General Practice|Neurology|Oncology|Orthopedics|Pediatrics|Psychiatry|Radiology}',
    ),
    CARE,
  ],
  ['route', amongWords('oral, topical, intravenous, inhaled'), DOSES],
  ['form, type', amongWords('tablet, capsule, syrup, injection'), DOSES],
  ['frequency', amongWords('once daily, twice daily, every 8 hours, as needed'), DOSES],
  ['strength', code('{5|10|20|50|100|250|500} mg'), DOSES],
  ['instruction, direction', sentences('Take {one tablet|two tablets} {after meals|at bedtime|with water}.'), DOSES],
  ['name, test, test name', labelled('{Cholesterol|Creatinine|Ferritin|Glucose|Hemoglobin|Potassium|Sodium}'), LAB],
  ['result, flag, interpretation', amongWords('normal, high, low'), LAB],
  ['unit', amongWords('mg/dL, mmol/L, g/dL'), LAB],
  ['provider', labelled('{brand} {Health|Insurance|Mutual}'), 'insurance'],
  ['name', labelled('{Cardiology|Emergency|General|Maternity|Pediatric|Recovery|Surgical} Ward'), 'ward'],

  ['subject', labelled('{discipline}'), SCHOOL],
  ['class, class name, section, homeroom', code('{7|8|9}{A|B|C|D}{#}'), SCHOOL],
  ['term, period', labelled('{Autumn|Spring|Summer} 202{4|5}'), SCHOOL],
  ['letter', amongWords('B, A, C, D'), 'grade'],
  ['schedule', code('{Mon/Wed|Tue/Thu|Fri} {09|11|14}:00{ #}'), SCHOOL],
  ['title, name', labelled('{discipline} {Essay|Exercises|Project|Quiz|Review}'), 'assignment, homework, quiz, exam'],
  [
    'description',
    sentences(
      '{Answer every question|Read the chapter|Work in pairs} and {explain your reasoning|hand it in on time}.',
    ),
    'assignment, homework',
  ],
  [
    'feedback, comment',
    sentences('{A clear answer|Good progress|Well done}. {Check your sources|Keep it up|Show your working}.'),
    'submission, grade, mark',
  ],

  ['format, binding', amongWords('paperback, hardcover, ebook, audiobook'), 'book, copy, edition'],
  ['location', code('{A|B|C|D}-{digit}{1}{#}'), 'shelf, copy, bin, stock, inventory, storage, book'],
  [
    'location',
    labelled('{Conference Room|Front Desk|Lobby|Main Hall|Main Office|Meeting Room|Online|Workshop}'),
    `${OCCASIONS}, appointment, interview, class, lesson, asset, equipment, sensor, device, shift`,
  ],
  ['key', amongWords('C, G, D, Am, Em'), 'song, track'],
  ['view', amongWords('city, garden, sea'), 'room, property, apartment'],
  ['channel, source', amongWords('website, phone, walk_in, partner'), 'reservation, booking, appointment, order'],
  ['category, course', amongWords('Mains, Starters, Desserts, Sides, Drinks'), DISHES],
  [
    'instruction, step, direction, method',
    sentences('{Chop the vegetables|Heat the oil|Mix everything well}. {Bake|Simmer} for {15|20|40} minutes.'),
    DISHES,
  ],

  ['model', amongWords('Sedan, Hatchback, Estate, Pickup, Van'), VEHICLES],
  ['engine', amongWords('1.6L, 2.0L, 3.0L V6, Electric'), VEHICLES],
  ['registration, registration number', code('{letter+}{letter+}{letter+}-{4}{#}'), VEHICLES],
  ['origin, from, to, departure, arrival', 'city', JOURNEYS],
  ['route', labelled('{district} Line'), `${JOURNEYS}, ${VEHICLES}, driver`],
  ['purpose', amongWords('business, commute, personal'), JOURNEYS],
  [
    'description, type, service type',
    labelled('{Brake check|Inspection|Oil change|Repair|Routine service|Tire change}'),
    'maintenance, repair',
  ],
  [
    'title, description, summary',
    labelled('{Inspect|Repair|Replace|Service} the {boiler|conveyor|front door|lighting|pump}'),
    'work order',
  ],
  ['operator', 'fullName', 'machine, shift, production, batch'],
  ['line', labelled('Line {digit}'), 'machine, production'],
  [
    'name',
    labelled('{Basement|Garage|Kitchen|Lab|Lobby|Office|Roof|Workshop} {Humidity|Motion|Pressure|Temperature}'),
    'sensor',
  ],
  ['unit', amongWords('°C, %, hPa'), 'sensor, reading, measurement'],
  [
    'title, message',
    labelled('{Battery low|Connection lost|Limit exceeded|Response time is high|Unusual activity}'),
    'alert, alarm',
  ],
  ['level', amongWords('warning, info, critical'), 'alert, alarm'],

  ['team', labelled('{district} {Athletic|City|Rovers|United}'), `home, away, ${GAMES}`],
  ['result, score', code('{0|1|2|3}-{0|1|2|3}'), 'match, game, fixture'],
  ['position', amongWords('Forward, Midfielder, Defender, Goalkeeper'), 'player'],

  [
    'reason, comment',
    sentences('{Doctor appointment|Family event|Feeling unwell|Moving house|Summer vacation}'),
    'leave, leave request, absence, time off',
  ],
  ['type', amongWords('vacation, sick, parental, unpaid'), 'leave request, time off'],
  [
    'requirement, responsibility, qualification',
    sentences(
      '{Five|Three|Two} years of experience. {Clear communication|Good planning skills} and {a love of learning|an eye for detail}.',
    ),
    'vacancy, posting, position, opening',
  ],
  [
    'description, activity, task',
    labelled('{Client call|Code review|Documentation|Planning|Research|Support|Team meeting}'),
    'timesheet, time entry, time log, work log',
  ],
  ['name, type', amongWords('Home, Health, Auto, Travel, Life'), 'insurance policy, coverage'],
  [
    'description',
    sentences('{Accidental damage to|Theft of|Water damage to} {a bicycle|a laptop|the car|the kitchen}'),
    'claim',
  ],
  ['type', amongWords('asset, liability, equity, income, expense'), 'ledger account, gl account, chart account'],
  ['code', code('{1|2|3|4|5}{2}0{#}'), 'ledger account, gl account, chart account'],
  ['title, name', labelled('{surname} v. {brand}'), 'case, lawsuit, matter'],
  [
    'resolution',
    sentences('{Answered by phone|Fixed in the latest release|Refund issued|Replaced the item|Works as intended}'),
    'ticket, issue, case, complaint, dispute, incident',
  ],
  [
    'message, dedication',
    sentences('{Glad to help|In memory of a dear friend|Keep up the good work|Thank you for all you do}'),
    'donation, gift, tip',
  ],
  [
    'description',
    labelled('{Consulting|Design work|Hosting|Installation|Maintenance|Support|Training}'),
    'invoice line, invoice item, quote line, quote item',
  ],
];
