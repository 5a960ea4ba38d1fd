import {
  ERRANDS,
  FIRMS,
  GOODS,
  LESSONS,
  LODGINGS,
  LOGS,
  OCCASIONS,
  ofKind,
  PAYMENTS,
  PEOPLE,
  RUNS,
  seldom,
  WORK,
  WORKS,
  type WordRule,
  WRITING,
} from './rule.ts';

const described = (...forms: string[]): WordRule[1] => ofKind('description', ...forms);
const reasons = (list: string): WordRule[1] => seldom(described(`{${list}}{ #}`), 0.7);

const ABOUT =
  'description, desc, summary, detail, overview, about, abstract, excerpt, synopsis, info, information, intro, blurb';
const BODY = 'body, content, text, message, comment';
const NOTE = described('{remark.} {followUp.}{ #}', '{remark}');
const CASE_NOTE = described('{memo.} {followUp.}{ #}', '{memo}');
const REVIEW = ofKind('comment', '{verdict.} {experience.} {advice.}{ #}', '{verdict}');
const LETTER = described(
  '{letterText.} {Best regards|Let us know if you have any questions|Thank you}.{ #}',
  '{letterText}',
);
const FAILURE = seldom(described('{failure}{ #}'));
const DECLINE = reasons(
  'Card declined|Card expired|Incorrect security code|Insufficient funds|Limit exceeded|Suspected fraud',
);

/** Free text. */
export const WRITINGS: readonly WordRule[] = [
  [ABOUT, 'productDescription', GOODS],
  [ABOUT, CASE_NOTE, 'booking, reservation, invitation, invite, address'],
  [ABOUT, 'bio', PEOPLE],
  ['about you, about me', 'bio'],
  ['note, comment, remark', CASE_NOTE, `${PEOPLE}, appointment, visit, deal, opportunity`],
  [`${ABOUT}, ${BODY}`, 'article', WRITING],
  [
    ABOUT,
    described(
      '{Creamy|Crisp|Hearty|Light|Rich|Smoky} and {full of flavor|made to order|quick to make}. {Best served warm|Good for sharing|Made with seasonal ingredients}.{ #}',
    ),
    'dish, meal, recipe, food, menu item',
  ],
  [
    ABOUT,
    described(
      '{Join a small team|Lead new projects|Work closely with customers} {in a growing company|on a product that people rely on}. {Flexible hours|Remote work is possible|Training is provided}.{ #}',
    ),
    'vacancy, position, opening, posting, experience',
  ],
  [
    ABOUT,
    described(
      '{Save on|Special prices for} {all new arrivals|orders placed online|selected items|your first order}. {Cannot be combined with other offers|For a limited time|While stocks last}.{ #}',
    ),
    'promotion, promo, coupon, discount, voucher, offer, campaign',
  ],
  [
    ABOUT,
    described(
      '{A place for|News and discussion for|Open to} {everyone who is interested|members and guests|newcomers and regulars|the whole team}. {All are welcome|Be kind to each other|Questions are encouraged}.{ #}',
    ),
    'channel, community, forum, group, guild, club, space, chat',
  ],
  [ABOUT, NOTE, `${ERRANDS}, account, wallet`],
  [`${ABOUT}, body, content`, described('{symptom.} {approach.} {doneWhen.}{ #}', '{symptom.}'), WORK],
  [
    ABOUT,
    described('{invitation} for {attendees}. {logistics.}{ #}', '{invitation.}'),
    `${OCCASIONS}, ${LESSONS}, workout, track, proposal`,
  ],
  [ABOUT, described('{setting} and {nearby}. {facilities.}{ #}', '{setting.}'), LODGINGS],
  [
    ABOUT,
    described('{mission} known for {known}. Founded in 20{0|1}{1}.{ #}', '{mission.}'),
    `${FIRMS}, restaurant, clinic, school`,
  ],
  [
    ABOUT,
    described('{Calm|Curious|Friendly|Gentle|Playful} and {easy to care for|good with children|house-trained}.{ #}'),
    'pet, animal, dog, cat',
  ],
  [
    'answer, body, content',
    described(
      '{It takes about a day|Open your settings and follow the steps|Yes, at any time}. {Contact us if you need help|See the guide for details}.{ #}',
    ),
    'faq, faq item',
  ],
  [
    'note, description',
    described('{Faster search|Fewer emails|New export options}, {and bug fixes|and small improvements}.{ #}'),
    'release',
  ],
  [ABOUT, described('{premise} {twist}.{ #}'), WORKS],
  [
    ABOUT,
    described(
      '{Annual|Final|First|Monthly|Partial} payment for {consulting|delivery|hosting|maintenance|membership|rent|supplies}{ #}',
    ),
    `${PAYMENTS}, invoice, expense, invoice item, bill`,
  ],
  [
    `${ABOUT}, message`,
    described(
      '{Address|Description|Due date|Name|Owner|Settings|Status} {changed|reviewed|updated} {by an admin|by the owner|from the web app|through the API}{ #}',
    ),
    `${LOGS}, status`,
  ],
  [
    `${ABOUT}, ${BODY}`,
    described('{news.} {Contact us with any questions|More details will follow|Read on for the details}.{ #}'),
    'announcement, broadcast, bulletin, update, newsletter',
  ],
  [
    ABOUT,
    described(
      '{Deliver|Plan|Prepare|Roll out} {a first version|the next phase|the agreed changes} {by the end of the quarter|together with the customer|within the budget}. {upkeep.}{ #}',
    ),
    'project, initiative, epic, milestone, sprint, goal, objective, board',
  ],
  [
    ABOUT,
    described(
      '{Controls|Sets|Shows} {how long data is kept|the default for new accounts|what visitors can see|when reminders are sent}.{ #}',
    ),
    'setting, config, configuration, preference, flag, feature, parameter, variable',
  ],
  [
    ABOUT,
    described(
      '{Shares|Syncs} {calendars|contacts|invoices|orders} with {our other tools|the accounting system|the website}.{ #}',
    ),
    'app, application, integration, plugin, webhook, connector, bot, token, key',
  ],
  [`${BODY}, review`, REVIEW, 'review, rating, feedback, testimonial'],
  [
    `${BODY}, description`,
    described('{notice.} {No action is needed|Open the app for details|Take a look when you can}.{ #}', '{notice}'),
    'notification, alert, announcement, reminder, notice, banner, email, mail, sms, template, campaign',
  ],
  [BODY, 'comment', 'comment, reply, message, chat, conversation, answer, response, reaction'],
  [BODY, NOTE, 'note, annotation, highlight'],
  [BODY, LETTER, 'office, away, offline, confirmation, registration, custom, welcome, email template, auto reply'],
  ['message, reason, detail, description, text', FAILURE, 'error, failure, fail, failed, exception'],
  ['message, reason', FAILURE, RUNS],
  ['failure reason, failure message, decline reason, error message, failure', DECLINE, `${PAYMENTS}, order, invoice`],
  ['decline reason', DECLINE],
  ['error, exception, failure, warning', FAILURE],
  [
    'stack, stack trace, trace, backtrace',
    seldom(ofKind('code', 'Error: {failure}\n    at run (/app/src/{jobs|mail|server}.js:{digit}{1}:{digit})')),
  ],
  [
    'reason',
    reasons(
      'Booked by mistake|Change of plans|Found a better option|No longer needed|Scheduling conflict|Too expensive',
    ),
    'cancel, cancellation, cancelled, canceled, reschedule, churn',
  ],
  [
    'reason, message',
    reasons('Arrived damaged|Arrived too late|Charged twice|Not as described|Wrong item|Wrong size'),
    'refund, return, dispute',
  ],
  [
    'reason',
    reasons('Abusive language|Duplicate content|Off topic|Repeated violations|Spam'),
    'ban, banned, block, blocked, suspension, flag, report, moderation, deleted, deletion, delete',
  ],
  [
    'reason',
    reasons('Deadline has passed|Details are missing|Does not meet the requirements|Duplicate request|Over budget'),
    'rejection, reject, rejected, denial',
  ],
  [
    'reason, complaint',
    described('{Annual checkup|Back pain|Follow-up visit|Headaches|Persistent cough|Test results|Vaccination}{ #}'),
    'appointment, visit, consultation, encounter, chief',
  ],
  [
    'reason, justification, cause',
    described(
      '{Change of plans|Correction of an earlier entry|Duplicate entry|No longer needed|Personal reasons|Requested by the customer|Routine review|Scheduling conflict}{ #}',
    ),
  ],
  [
    'diagnosis',
    described('{Asthma|Bronchitis|Dermatitis|Hypertension|Influenza|Migraine|Sprained ankle|Type 2 diabetes}{ #}'),
  ],
  [
    'note, instruction, comment, message',
    seldom(
      described(
        '{Call on arrival|Deliver after 5 pm|Gift wrap please|Leave at the front desk|Leave with a neighbor|Ring the bell twice|Use the side entrance}. {Thank you|Thanks|Many thanks}.{ #}',
      ),
      0.6,
    ),
    'order, delivery, shipping, shipment, pickup, special',
  ],
  ['note, comment, remark, memo, narration, observation, annotation, special request', NOTE],
  [
    'instruction, guideline, direction, requirement, step, help, hint, help text, tip',
    described(
      '{Check the details|Fill in every field|Follow the steps in order|Read the guide|Have your documents ready} {before you start|before you submit|to avoid delays}. {Ask us if anything is unclear|It takes about ten minutes|You can save and come back later}.{ #}',
    ),
  ],
  [
    'goal, objective, purpose, agenda, outcome',
    described('{Agree on|Finish|Improve|Prepare|Review|Simplify} {errand} {deadline}{ #}'),
  ],
  [
    'term, policy, disclaimer, code of conduct, terms and condition, terms of service, condition text, legal text, footer, notice',
    described(
      '{Cancellations are free up to 24 hours ahead|Payment is due within 30 days|Personal data is used only to provide the service|Prices may change with notice}. {Contact us with any questions|Our general terms apply}.{ #}',
    ),
  ],
  [
    'direction',
    described('{Enter by the side door|Take the lift|Walk past reception} and {follow the signs|turn left}.{ #}'),
    'address, location, venue, place',
  ],
  [
    'message, text, body',
    described(
      '{Come and join us|I would like you to join our team|You are invited}. {Looking forward to it|See you there}!{ #}',
    ),
    'invite, invitation',
  ],
  ['mission, vision', described('{mission} known for {known}.{ #}')],
  ['review, testimonial', REVIEW],
  ['info, information, detail', NOTE],
  [
    'prompt, input, user input',
    described(
      '{Classify|Explain|Rewrite|Summarize|Translate} {the following text|this conversation|this message} {for a new reader|in plain words|in two sentences}.{ #}',
    ),
  ],
  ['content, body, text', described('{Best regards|Kind regards|Thanks}, {forename} {surname}{ #}'), 'signature'],
  ['answer, response, feedback, suggestion', 'comment'],
  [
    'greeting, welcome message',
    described('{Hello|Hi there|Welcome}! {Glad to have you here|How can we help you today|Thanks for joining us}.{ #}'),
  ],
  [
    'system prompt, system message',
    described(
      'You are a {careful|concise|friendly|helpful} assistant. Answer {briefly|in plain words|step by step}.{ #}',
    ),
  ],
  [
    'alt, alt text, caption',
    described(
      '{A close-up of|A photo of|A sketch of|A view of} {a busy street|the garden|the harbor at dusk|the main entrance|the team at work}{ #}',
    ),
  ],
  ['html', ofKind('article', '<p>{hook}. {middle}.</p><p>{ending}.</p>{#}')],
  ['markdown, changelog, transcript, readme', 'article'],
  [ABOUT, described('{Phrase} for {audience}. {upkeep.}{ #}', '{Phrase} for {audience}.', '{upkeep}', '{Thing}')],
  ['body, content', 'article', 'page, document, chapter, lesson, wiki, section, block, text, rich text'],
  ['text, body, content, letter, message', LETTER],
  [
    'reasoning, pitch, explanation, rationale, motivation, statement, finding, conclusion, recommendation, need, concern',
    NOTE,
  ],
];
