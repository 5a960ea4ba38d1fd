import {
  amongWords,
  bySubject,
  code,
  ERRANDS,
  FILES,
  FIRMS,
  GOODS,
  LESSONS,
  labelled,
  named,
  OCCASIONS,
  ofKind,
  PEOPLE,
  seldom,
  WORK,
  WORKS,
  type WordRule,
  WRITING,
} from './rule.ts';

/** The names of things, by what they are. A second form, after a semicolon, is for when the first has too few. */
const THINGS: Readonly<Record<string, string>> = {
  'project, initiative, epic, roadmap, board, milestone, objective, goal':
    '{initiative} {Launch|Migration|Overhaul|Pilot|Redesign|Refresh|Relaunch|Rollout|Upgrade}',
  'sprint, iteration, cycle': 'Sprint {digit}; Sprint {digit}{1}',
  'team, squad, department, division, user group, staff group, crew, committee':
    '{department}; {district} {department}',
  'warehouse, depot, branch, office, campus, building, facility, station, outlet, plant, center, centre, terminal, hub, garden, farm':
    '{district} {Thing}; {brand} {Thing}',
  'location, venue, place, hall': '{district} {Annex|Center|Hall|House|Office|Pavilion|Studio}',
  'zone, area, territory, district, neighborhood, market, route': '{district}; {district} {North|South|East|West}',
  'clinic, hospital, school, university, college, academy, hotel, bank, library, gym, club, pharmacy, museum, theater, cinema, league':
    '{brand} {Thing}; {brand} {City|Park|Valley} {Thing}',
  'restaurant, cafe, bar, kitchen': '{brand} {Bistro|Cafe|Diner|Grill|Kitchen|Tavern}',
  'property, listing, apartment, house, accommodation':
    '{Bright|Charming|Cozy|Modern|Quiet|Spacious} {district} {Apartment|Cottage|House|Loft|Studio}',
  'room, classroom, table, desk, seat, floor, shelf, bin, gate, bed, slot, bay':
    '{Thing} {digit}{1}; {Thing} {digit}{2}',
  'campaign, promotion, promo, coupon, discount, voucher, offer, drive':
    '{season} {Bonus|Clearance|Deal|Giveaway|Kickoff|Offer|Sale|Special}',
  'deal, opportunity, quote, estimate, contract': '{brand} {Expansion|Pilot|Renewal|Upgrade}',
  'workflow, automation, flow, template, form, survey, rule, trigger, webhook, sequence, poll, questionnaire, pipeline':
    '{process}; {process} {Basic|Draft|Extended|Short}',
  'report, dashboard, chart, widget, view, filter, query, dataset, metric':
    '{Daily|Monthly|Quarterly|Weekly|Yearly} {Activity|Costs|Growth|Orders|Retention|Revenue|Sales|Signups|Traffic|Usage}',
  'document, doc, envelope, agreement, resource, paper, manual': '{paper}; {brand} {paper}',
  'folder, directory, collection, list, notebook, dataroom, gallery':
    '{Archived|Current|Internal|Personal|Shared|Team} {Contracts|Designs|Drafts|Favorites|Ideas|Invoices|Photos|Projects|Reports|Research}',
  'channel, chat, conversation, forum, community, space':
    '{Design|Events|Marketing|Product|Sales|Support|Travel} {Announcements|Chat|Feedback|Help|Ideas|Lounge|News|Updates}',
  'segment, audience, cohort, customer group':
    '{Active|Inactive|Loyal|New|Returning|Trial} {Buyers|Customers|Members|Subscribers|Visitors}',
  'key, api key, token, credential, secret, data source, integration, connection, app, application, oauth client, bot, assistant, tool, plugin':
    '{Analytics|Backup|Billing|Calendar|Deploy|Mobile|Reporting|Support} {Connector|Integration|Production|Sandbox|Service|Staging|Sync}',
  'device, sensor, machine, equipment, asset, appliance, hardware, printer, camera, gateway, meter':
    '{Basement|Garage|Kitchen|Lab|Lobby|Office|Roof|Workshop} {Camera|Gateway|Laptop|Monitor|Printer|Router|Scanner|Sensor|Tablet}',
  'vehicle, car, truck, van, bus, bike':
    '{Blue|Grey|Red|Silver|White} {Coupe|Hatchback|Minibus|Pickup|Sedan|Van|Wagon}',
  'account, wallet, ledger, portfolio, budget, fund':
    '{Business|Family|Joint|Main|Personal|Travel} {Cash|Checking|Credit|Expenses|Investments|Reserve|Savings}',
  'expense, transaction, purchase, bill, cost, fee, adjustment':
    '{Electricity|Fuel|Groceries|Hotel|Insurance|Internet|Lunch|Office supplies|Parking|Rent|Repairs|Software license|Taxi|Train tickets}',
  'treatment, appointment, procedure, visit':
    '{Annual|Express|Extended|First|Full|Routine|Standard} {Assessment|Checkup|Cleaning|Consultation|Inspection|Review|Session}',
  'dish, meal, recipe, food, menu item':
    '{Baked|Creamy|Crispy|Grilled|Roasted|Smoked|Spicy} {Chicken|Halloumi|Mushroom|Salmon|Shrimp|Tofu|Vegetable} {Bowl|Curry|Pasta|Salad|Soup|Tacos|Wrap}',
  'ingredient, crop, produce':
    '{Basil|Beans|Carrot|Chili|Garlic|Ginger|Kale|Lemon|Lettuce|Mint|Onion|Parsley|Potato|Pumpkin|Rice|Spinach|Strawberry|Tomato}',
  'menu, shift, schedule, calendar, timetable, availability':
    '{Evening|Holiday|Morning|Night|Summer|Weekday|Weekend|Winter} {Thing}',
  'exercise, workout':
    '{Assisted|Barbell|Cable|Dumbbell|Kettlebell|Seated|Standing} {Curl|Deadlift|Lunge|Press|Raise|Row|Squat}',
  'medication, medicine, drug, prescription':
    '{Amoxicillin|Atorvastatin|Cetirizine|Ibuprofen|Lisinopril|Metformin|Omeprazole|Paracetamol} {10|20|50|100|250|500} mg',
  'pet, animal, dog, cat, horse':
    '{Bella|Biscuit|Buddy|Charlie|Cleo|Coco|Daisy|Ginger|Loki|Luna|Max|Milo|Nala|Olive|Oreo|Pepper|Poppy|Rocky|Simba|Teddy|Ziggy}',
  'trip, tour, journey, itinerary':
    '{season} in {Athens|Bali|Iceland|Kyoto|Lisbon|Mexico|Morocco|Norway|Paris|Peru|Rome|Vienna}',
  'tournament, competition, contest, challenge, match, race, season':
    '{district} {Challenge|Classic|Cup|Derby|Open|Trophy}',
  'badge, achievement, award, reward, certificate':
    '{Bronze|Gold|Silver|Top} {Contributor|Explorer|Helper|Learner|Mentor|Organizer|Reviewer}',
  'section, step, block, tab, panel, heading':
    '{Background|Basics|Contact|Details|Examples|Getting Started|Introduction|Next Steps|Overview|Preparation|Pricing|Requirements|Review|Summary}',
  'field, attribute, column, custom field, facet, option group, criterion':
    '{Brand|Budget|Color|Condition|Department|Language|Length|Material|Model|Origin|Priority|Region|Size|Source|Style|Weight}',
  'option, choice, answer': '{Always|Maybe|Never|No|Not sure|Often|Other|Sometimes|Yes}',
  'product option, variant option, option value, facet value, attribute value':
    '{Black|Blue|Extra Large|Green|Large|Medium|None|Other|Red|Small|Standard|White}',
  'holiday, leave, leave policy, absence': '{Annual|Family|Parental|Personal|Sick|Study|Unpaid} Leave',
  'tax, tax rate, tax category, vat': '{Standard|Reduced|Zero|Import|Local} {Rate|Sales Tax|VAT}',
  'shipping method, delivery method, shipping option, shipping rate':
    '{Economy|Express|Freight|Next Day|Same Day|Standard} {Delivery|Shipping}',
  'payment method, payment type': '{Bank Transfer|Cash|Credit Card|Debit Card|Direct Debit|Invoice|PayPal}',
  'plan, tier, subscription, package, membership, price':
    '{Basic|Business|Enterprise|Plus|Premium|Pro|Starter|Team}; {Basic|Business|Enterprise|Plus|Premium|Pro|Starter|Team} {Annual|Monthly|Quarterly}',
  'feature, flag, feature flag':
    '{Advanced|Bulk|Custom|Scheduled|Shared} {Branding|Editing|Exports|Imports|Reports|Search|Templates}',
  'status, state, stage, phase, lane':
    '{Backlog|Blocked|Cancelled|Done|In Progress|In Review|New|On Hold|Planned|Ready}',
  'admission, pass, fare, ticket type': '{Day Pass|Early Bird|Family|General Admission|Group|Student|Supporter|VIP}',
  'security, instrument, holding, investment': '{brand} {Bond Fund|Corp|ETF|Group|Holdings|Inc}',
  'family, household': '{surname} {Thing}',
  'lodging, hostel, inn, resort, campsite': '{brand} {Guesthouse|Hotel|Inn|Lodge|Suites}',
  'booth, stand, stall, kiosk, exhibitor, franchise': '{brand} {trade}',
  'passkey, authenticator, login, mobile device': '{Home|Office|Personal|Spare|Work} {Desktop|Laptop|Phone|Tablet}',
  'feed, source, publication, magazine, journal': '{brand} {Blog|Daily|Digest|News|Review|Weekly}',
  'guild, clan, circle, association, society':
    '{district} {Builders|Collective|Crew|Explorers|Gamers|Makers|Readers|Runners}',
  'band, ensemble, orchestra': 'The {mood} {Foxes|Lanterns|Owls|Rivers|Strangers|Wolves}',
  'sports team': '{district} {Athletic|City|Rovers|United}',
  'stadium, arena, court, park': '{district} {Thing}',
  'wine, beer, drink, coffee': '{brand} {Blend|Classic|Estate|Reserve}',
  font: '{Georgia|Inter|Lato|Lora|Merriweather|Open Sans|Roboto}',
  'species, breed': '{Beagle|Collie|Labrador|Maine Coon|Persian|Poodle|Siamese|Terrier}',
  'command, shortcut': '{archive|assign|help|invite|mute|remind|search|status}',
  'theme, palette, skin, style': '{Aurora|Classic|Daylight|Forest|Midnight|Minimal|Ocean|Paper|Slate|Sunset}',
  'emoji, sticker, emote': '{applause|celebrate|facepalm|heart|laugh|party|rocket|shrug|thumbsup|wave}',
  'release, changelog': 'Version {1|2|3}.{1}.{1}',
  'term, semester, period, academic year, fiscal year': '{Autumn|Spring|Summer|Winter} 202{3|4|5|6}',
  'experiment, study, test, test case, scenario, trial':
    '{Checkout|Homepage|Onboarding|Pricing|Search|Signup} {Baseline|Comparison|Follow-up|Pilot|Variant}',
  'monitor, uptime, check, health check, probe, endpoint':
    '{API|Checkout|Database|Homepage|Login|Mail} {Health|Latency|Uptime}',
  'banner, slide, slider, carousel, ad, advertisement, highlight':
    '{Best Sellers|Coming Soon|Editor Picks|Featured|Just Added|Last Chance|Most Popular|Trending Now}',
  'prompt, snippet, macro, canned response, quick reply, signature':
    '{Apology|Follow-up|Greeting|Introduction|Reminder|Summary|Thank You|Translation}',
  'benefit, perk, allowance, deduction':
    '{Childcare|Dental|Health|Housing|Meal|Pension|Travel} {Allowance|Plan|Support}',
  'carrier, courier, shipper, airline': '{brand} {Air|Cargo|Express|Logistics}',
};

const TITLED = 'name, title, label';

/** What things are called. */
export const NAMES: readonly WordRule[] = [
  ['name', 'firstName', 'given'],
  ...bySubject(TITLED, (forms) => labelled(...forms.split('; ')), THINGS),
  ['name', 'fullName', PEOPLE],
  ['title', amongWords('Dr., Mx., Prof.'), 'customer, guest, passenger, patient'],
  ['title', 'jobTitle', `${PEOPLE}, job, position, vacancy, opening, posting, experience, employment`],
  ['name', 'jobTitle', 'position, designation, vacancy, occupation, profession'],
  [TITLED, 'company', FIRMS],
  ['name', 'fullName', 'waitlist, signup, registration, inquiry, enquiry, rsvp, vote'],
  ['title, subject, summary', 'task', 'request, suggestion, idea, problem'],
  [
    TITLED,
    labelled('{Cleaning|Consultation|Delivery|Design|Hosting|Installation|Maintenance|Repair|Support|Training}'),
    'service',
  ],
  [TITLED, 'product', GOODS],
  [
    'name, title, summary, subject',
    named(
      'task',
      '{Check|Confirm|Discuss|Finish|Plan|Prepare|Review|Send|Update} {errand} {deadline}',
      '{Check|Plan|Review} {errand}',
    ),
    ERRANDS,
  ],
  ['name, title, summary, subject', 'task', WORK],
  ['name, title, subject', 'title', `${WRITING}, video, note, proposal, submission`],
  [
    TITLED,
    named('title', '{Advanced|Applied|Essentials of|Foundations of|Introduction to|Practical} {discipline}'),
    LESSONS,
  ],
  [TITLED, labelled('{discipline}'), 'subject, skill, major, specialty, discipline'],
  [TITLED, named('title', '{topic} {Conference|Forum|Meetup|Roundtable|Summit|Workshop}'), OCCASIONS],
  [TITLED, named('title', 'The {mood} {motif}'), WORKS],
  ['title, subject, name', named('title', '{news}'), 'announcement, broadcast, bulletin, update'],
  [
    'title, subject',
    named('title', '{notice}'),
    'notification, alert, announcement, reminder, email, mail, message, notice',
  ],
  ['title', 'title', 'comment'],
  ['subject', named('title', '{news}'), 'campaign, newsletter'],
  ['title, summary, headline', named('title', '{verdict}'), 'review, rating, feedback, testimonial'],
  ['title, text, label, name, content, body', ofKind('title', '{question}?{ #}'), 'question, faq, faq item'],
  ['question', ofKind('title', '{question}?{ #}')],
  ['name', 'fileName', FILES],
  [
    'name',
    code('{api|app|cache|db|mail|web|worker}-{dev|prod|staging}-0{digit}{#}'),
    'server, node, cluster, instance, container, database',
  ],
  [
    'name',
    code('{admin|billing|docs|mobile|search|shop|web}-{api|app|client|sdk|service|tools|ui}{-#}'),
    'repository, repo, bucket',
  ],
  [
    'name',
    code('{clean-up|export|import|index|send|sync}-{contacts|emails|files|invoices|orders|reports}{-#}'),
    'job, cron, worker',
  ],
  [
    'name, key',
    code('{default|max|min}_{file_size|page_size|retries|session_length|timeout|uploads}{_#}'),
    'setting, config, configuration, preference, variable, parameter, option',
  ],
  ['name', code('{development|preview|production|staging|test}{-#}'), 'environment'],
  ['name', 'city', 'town'],
  ['name', 'region', 'region, province, county'],
  ['name', 'domain', 'domain'],
  ['name', 'category', 'product category, item category'],
  [
    'name, title, label',
    named('category', '{field}', '{field} {Basics|Essentials|Extras|Favorites}'),
    'category, subcategory, topic, interest, niche',
  ],
  [
    'name, label',
    named(
      'tag',
      '{blocked|bug|design|docs|duplicate|enhancement|feature|feedback|idea|question|research|security|urgent}',
      '{tag}',
    ),
    'label',
  ],
  ['display name, full name, real name', 'fullName', PEOPLE],
  ['middle name, preferred name', seldom('firstName', 0.5)],
  [
    'name on card, signature name, cardholder, card holder, account holder, contact person, contact, point of contact',
    'fullName',
  ],
  [
    'owner, creator, manager, rep, representative, developer, approver, coach, doctor, driver, receiver, speaker, instructor, teacher, artist, director, organizer, reviewer, signer, sender, customer, guest, by',
    'fullName',
  ],
  ['institution, bank, sponsor, partner, affiliation, business, agency, insurer, payee, school, university', 'company'],
  ['initials', code('{letter+}{letter+}{#}')],
  ['alias', 'username', PEOPLE],
  ['designation, headline', 'jobTitle', PEOPLE],
  [
    'venue, place, site, pickup location, meeting point',
    labelled('{district} {Annex|Center|Hall|House|Office|Pavilion|Studio}'),
  ],
  ['room', labelled('Room {digit}{2}')],
  ['project', labelled(THINGS['project, initiative, epic, roadmap, board, milestone, objective, goal']!)],
  ['campaign', labelled('{season} {Launch|Offer|Sale|Special}')],
  ['division', 'department'],
  ['group', labelled('Group {A|B|C|D}')],
  [
    'skill, specialty, speciality, specialization, major, field of study, expertise, interest, course',
    labelled('{discipline}'),
  ],
  ['topic', named('title', '{topic}'), 'channel, room, chat, meeting, session, talk, lesson'],
  ['subject', named('title', '{notice}')],
  ['tagline, slogan, motto, subtitle', named('title', '{pitch}')],
  ['title, heading', named('title', '{notice}'), 'toast, popup, dialog'],
  [
    'label',
    labelled('{Address|Amount|Category|Comment|Date|Description|Email|Name|Notes|Phone|Status|Total}'),
    'col, header, input',
  ],
  [
    'label, text, title',
    labelled('{Book now|Continue|Get started|Learn more|Read more|Sign up|Subscribe}'),
    'button, cta, action, footer link, nav link, menu link, custom link',
  ],
  ['text, label', labelled('{Contact us|Get started|Learn more|Read more|See details}'), 'link'],
  ['placeholder', seldom(labelled('{Choose an option|Enter a value|Optional|Search|Start typing|Type here}'), 0.3)],
  ['name, title, label, alias, presentation', labelled('{purpose} {Thing}', '{purpose}')],
];
