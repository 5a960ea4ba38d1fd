/** The entries of lookup tables, by what they list, the most usual first. */
export const ENTRIES: Readonly<Record<string, string>> = {
  role: 'admin, user, manager, editor, viewer, guest, owner, support',
  permission: `users.read, users.write, users.delete, roles.read, roles.write, settings.read, settings.write, reports.read, reports.export,
    billing.read, billing.write, files.read, files.write, files.delete`,
  status: 'Active, Pending, Inactive, Draft, In Progress, Completed, Cancelled, Archived',
  priority: 'Low, Medium, High, Urgent',
  severity: 'Low, Medium, High, Critical',
  tier: 'Bronze, Silver, Gold, Platinum',
  level: 'Beginner, Intermediate, Advanced, Expert',
  stage: 'New, Qualified, Proposal, Negotiation, Won, Lost',
  label: 'bug, feature, question, docs, design, urgent, blocked, duplicate, enhancement, feedback, security, research',
  sponsorshiplevel: 'Bronze, Silver, Gold, Platinum',
  membershiplevel: 'Basic, Silver, Gold, Platinum',
  eventtype: 'Meeting, Workshop, Talk, Conference, Webinar, Social',
  paymentmethod: 'Card, Bank Transfer, PayPal, Cash, Invoice',
  platform: 'Web, iOS, Android, Windows, macOS, Linux',
  blogcategory: 'News, Guides, Opinion, Technology, Business, Culture, Science, Travel',
  type: 'Standard, Premium, Custom, Internal, External, Other',
  kind: 'Standard, Premium, Custom, Internal, External, Other',
  taxcategory: 'Standard, Reduced, Zero, Exempt',
  expensecategory: 'Travel, Meals, Office, Software, Rent, Utilities, Marketing, Training',
  genre:
    'Drama, Comedy, Mystery, Fantasy, Romance, Thriller, Science Fiction, History, Biography, Adventure, Horror, Documentary',
  size: 'XS, S, M, L, XL, XXL',
  reason: 'Change of plans, Damaged, Duplicate, No longer needed, Too expensive, Other',
  continent: 'Africa, Antarctica, Asia, Europe, North America, Oceania, South America',
  skill:
    'Accounting, Communication, Copywriting, Data Analysis, Design, Leadership, Negotiation, Planning, Programming, Sales, Testing',
  specialty:
    'Cardiology, Dermatology, General Practice, Neurology, Oncology, Orthopedics, Pediatrics, Psychiatry, Radiology, Surgery',
  amenity: 'Wi-Fi, Parking, Air Conditioning, Breakfast, Kitchen, Pool, Gym, Laundry, Balcony, Elevator',
  gender: 'Female, Male, Non-binary, Undisclosed',
};

export const KINDS_OF_THING = 'Standard, General, Special, Temporary, Recurring';

export const SAME_ENTRIES: Readonly<Record<string, string>> = {
  colour: 'color',
  postcategory: 'blogcategory',
  articlecategory: 'blogcategory',
  newscategory: 'blogcategory',
  budgetcategory: 'expensecategory',
  transactioncategory: 'expensecategory',
  sponsorlevel: 'sponsorshiplevel',
  speciality: 'specialty',
  specialization: 'specialty',
};

/** Lookups with more than a name. The first line names the fields. */
export const RECORDS: Readonly<Record<string, string>> = {
  currency: `code/name/symbol/decimals, USD/US Dollar/$/2, EUR/Euro/€/2, GBP/Pound Sterling/£/2, JPY/Japanese Yen/¥/0, CHF/Swiss Franc/CHF/2,
    CAD/Canadian Dollar/$/2, AUD/Australian Dollar/$/2, CNY/Chinese Yuan/¥/2, INR/Indian Rupee/₹/2, BRL/Brazilian Real/R$/2,
    MXN/Mexican Peso/$/2, SEK/Swedish Krona/kr/2, DKK/Danish Krone/kr/2, NOK/Norwegian Krone/kr/2, PLN/Polish Złoty/zł/2,
    CZK/Czech Koruna/Kč/2, NZD/New Zealand Dollar/$/2, ZAR/South African Rand/R/2, KRW/South Korean Won/₩/0, TRY/Turkish Lira/₺/2`,
  language: `code/name/native/locale, en/English/English/en-US, de/German/Deutsch/de-DE, fr/French/Français/fr-FR, es/Spanish/Español/es-ES,
    it/Italian/Italiano/it-IT, pt/Portuguese/Português/pt-BR, nl/Dutch/Nederlands/nl-NL, pl/Polish/Polski/pl-PL, sv/Swedish/Svenska/sv-SE,
    ja/Japanese/日本語/ja-JP, zh/Chinese/中文/zh-CN, ko/Korean/한국어/ko-KR, ru/Russian/Русский/ru-RU, tr/Turkish/Türkçe/tr-TR,
    da/Danish/Dansk/da-DK, cs/Czech/Čeština/cs-CZ`,
  unit: `code/name/symbol, pc/Piece/pc, kg/Kilogram/kg, g/Gram/g, l/Liter/l, ml/Milliliter/ml, m/Meter/m, cm/Centimeter/cm, h/Hour/h,
    box/Box/box, pack/Pack/pack`,
  color: `name/color, Black/#000000, White/#ffffff, Red/#dc2626, Blue/#2563eb, Green/#16a34a, Yellow/#facc15, Orange/#f97316,
    Purple/#9333ea, Grey/#6b7280, Brown/#92400e`,
  plan: 'name/price, Free/0, Starter/9, Pro/29, Business/79, Enterprise/199',
};
