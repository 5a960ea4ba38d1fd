/**
 * For each country: its codes, name, calling code, currency, locale and time zone; the form of a street address; that of
 * a phone number; and its cities. A city has its region, the region's code, the form of its postal codes, its latitude
 * and longitude, and any time zone of its own. A name after `=` is the one in the country's language.
 */
export const DETAILED_COUNTRIES = `
US USA 1 USD en-US America/New_York United States
{digit}{2} {street} {way}
+1-{area}-555-01{2}
New York/New York/NY/100{2}/40.75/-73.99, Boston/Massachusetts/MA/021{2}/42.35/-71.09, Atlanta/Georgia/GA/303{2}/33.75/-84.39, Miami/Florida/FL/331{2}/25.77/-80.24, Orlando/Florida/FL/328{2}/28.54/-81.38, Philadelphia/Pennsylvania/PA/191{2}/39.97/-75.16, Charlotte/North Carolina/NC/282{2}/35.23/-80.84, Columbus/Ohio/OH/432{2}/39.96/-83.00, Chicago/Illinois/IL/606{2}/41.88/-87.68/America/Chicago, Austin/Texas/TX/787{2}/30.27/-97.74/America/Chicago, Houston/Texas/TX/770{2}/29.76/-95.37/America/Chicago, Nashville/Tennessee/TN/372{2}/36.16/-86.78/America/Chicago, Minneapolis/Minnesota/MN/554{2}/44.98/-93.27/America/Chicago, Denver/Colorado/CO/802{2}/39.74/-104.99/America/Denver, Phoenix/Arizona/AZ/850{2}/33.45/-112.07/America/Phoenix, Seattle/Washington/WA/981{2}/47.61/-122.32/America/Los_Angeles, Portland/Oregon/OR/972{2}/45.52/-122.68/America/Los_Angeles, San Francisco/California/CA/941{2}/37.76/-122.44/America/Los_Angeles, Los Angeles/California/CA/900{2}/34.05/-118.24/America/Los_Angeles, San Diego/California/CA/921{2}/32.74/-117.12/America/Los_Angeles

GB GBR 44 GBP en-GB Europe/London United Kingdom
{digit}{1} {street} {Road|Street|Lane|Close}
+44 7700 900{3}
London/England/ENG/SE{digit} {digit}{AB|DE|HN|LP}/51.50/-0.10, Manchester/England/ENG/M{digit} {digit}{AB|DE|HN|LP}/53.48/-2.24, Bristol/England/ENG/BS{digit} {digit}{AB|DE|HN|LP}/51.45/-2.59, Leeds/England/ENG/LS{digit} {digit}{AB|DE|HN|LP}/53.80/-1.55, Edinburgh/Scotland/SCT/EH{digit} {digit}{AB|DE|HN|LP}/55.94/-3.19, Glasgow/Scotland/SCT/G1{1|2|3|4} {digit}{AB|DE|HN|LP}/55.86/-4.25, Cardiff/Wales/WLS/CF1{0|1|4} {digit}{AB|DE|HN|LP}/51.49/-3.18

DE DEU 49 EUR de-DE Europe/Berlin Germany=Deutschland
{Bahnhof|Berg|Birken|Garten|Goethe|Haupt|Kirch|Linden|Schiller|Schul|Wald}{straße|weg|allee} {digit}{1}
+49 30 23125{3}
Berlin/Berlin/BE/10{1|2|4|7}{2}/52.52/13.40, Hamburg/Hamburg/HH/20{2|3|4}{2}/53.55/9.99, Munich=München/Bavaria=Bayern/BY/80{3|6|7}{2}/48.14/11.58, Nuremberg=Nürnberg/Bavaria=Bayern/BY/904{2}/49.45/11.08, Cologne=Köln/North Rhine-Westphalia=Nordrhein-Westfalen/NW/50{6|7|8}{2}/50.94/6.96, Dortmund/North Rhine-Westphalia=Nordrhein-Westfalen/NW/441{2}/51.51/7.47, Frankfurt=Frankfurt am Main/Hesse=Hessen/HE/603{2}/50.11/8.68, Stuttgart/Baden-Württemberg/BW/701{2}/48.78/9.18, Leipzig/Saxony=Sachsen/SN/041{2}/51.34/12.37, Dresden/Saxony=Sachsen/SN/010{2}/51.05/13.74, Bremen/Bremen/HB/282{2}/53.08/8.80, Hanover=Hannover/Lower Saxony=Niedersachsen/NI/301{2}/52.38/9.73

FR FRA 33 EUR fr-FR Europe/Paris France
{digit}{1} {rue|avenue|boulevard} {de la Gare|de la Paix|des Écoles|des Lilas|du Marché|du Moulin|Pasteur|Victor Hugo}
+33 6 39 98 {2} {2}
Paris/Île-de-France/IDF/7501{1}/48.86/2.35, Lyon/Auvergne-Rhône-Alpes/ARA/6900{digit}/45.76/4.84, Marseille/Provence-Alpes-Côte d'Azur/PAC/1300{digit}/43.30/5.40, Toulouse/Occitanie/OCC/31{0|1|2|3}00/43.60/1.44, Rennes/Brittany=Bretagne/BRE/35{0|2|7}00/48.11/-1.68, Nantes/Pays de la Loire/PDL/44{0|1|2|3}00/47.22/-1.55, Bordeaux/Nouvelle-Aquitaine/NAQ/33{0|1|2|3}00/44.84/-0.58, Lille/Hauts-de-France/HDF/59{0|8}00/50.63/3.06

CA CAN 1 CAD en-CA America/Toronto Canada
{digit}{2} {street} {way}
+1-{416|514|604|613}-555-01{2}
Toronto/Ontario/ON/M5{A|B|T|V} {digit}{A|E|K}{digit}/43.68/-79.39, Ottawa/Ontario/ON/K1{N|P|R|S} {digit}{A|E|K}{digit}/45.41/-75.70, Montreal=Montréal/Quebec=Québec/QC/H2{J|L|T|X} {digit}{A|E|K}{digit}/45.51/-73.59, Vancouver/British Columbia/BC/V6{A|B|E|G} {digit}{A|E|K}{digit}/49.25/-123.12/America/Vancouver, Calgary/Alberta/AB/T2{G|P|R|S} {digit}{A|E|K}{digit}/51.05/-114.07/America/Edmonton

AU AUS 61 AUD en-AU Australia/Sydney Australia
{digit}{1} {street} {Road|Street|Parade}
+61 2 5550 {4}
Sydney/New South Wales/NSW/20{2}/-33.88/151.19, Melbourne/Victoria/VIC/30{2}/-37.81/144.96/Australia/Melbourne, Brisbane/Queensland/QLD/40{2}/-27.47/153.03/Australia/Brisbane, Perth/Western Australia/WA/60{2}/-31.95/115.86/Australia/Perth

ES ESP 34 EUR es-ES Europe/Madrid Spain=España
{Calle|Avenida|Paseo} {Cervantes|de la Paz|del Mar|del Sol|Goya|Mayor|Real} {digit}{1}
+34 655 5{2} {3}
Madrid/Madrid/MD/280{0|1|2}{digit}/40.42/-3.70, Barcelona/Catalonia=Cataluña/CT/080{0|1|2}{digit}/41.40/2.16, Seville=Sevilla/Andalusia=Andalucía/AN/4101{1}/37.39/-5.98, Valencia/Valencia=Comunidad Valenciana/VC/4601{1}/39.47/-0.38, Bilbao/Basque Country=País Vasco/PV/4800{digit}/43.26/-2.93, Zaragoza/Aragon=Aragón/AR/5001{1}/41.65/-0.89

IT ITA 39 EUR it-IT Europe/Rome Italy=Italia
{Via|Corso|Viale} {Cavour|Dante|Garibaldi|Manzoni|Marconi|Mazzini|Verdi} {digit}{1}
+39 355 555 {4}
Rome=Roma/Lazio/LAZ/001{2}/41.90/12.50, Milan=Milano/Lombardy=Lombardia/LOM/201{2}/45.46/9.19, Naples=Napoli/Campania/CAM/801{2}/40.86/14.26, Turin=Torino/Piedmont=Piemonte/PIE/101{2}/45.07/7.69, Florence=Firenze/Tuscany=Toscana/TOS/501{2}/43.77/11.26, Bologna/Emilia-Romagna/EMR/401{2}/44.49/11.34

NL NLD 31 EUR nl-NL Europe/Amsterdam Netherlands=Nederland
{Beuken|Dorps|Haven|Kerk|Molen|School|Stations}{straat|weg|laan} {digit}{1}
+31 6 5555 {4}
Amsterdam/North Holland=Noord-Holland/NH/101{digit} {AB|CK|GH|LM}/52.37/4.90, Rotterdam/South Holland=Zuid-Holland/ZH/301{digit} {AB|CK|GH|LM}/51.92/4.48, Utrecht/Utrecht/UT/351{digit} {AB|CK|GH|LM}/52.09/5.12, Eindhoven/North Brabant=Noord-Brabant/NB/561{digit} {AB|CK|GH|LM}/51.44/5.47

AT AUT 43 EUR de-AT Europe/Vienna Austria=Österreich
{Bahnhof|Berg|Feld|Haupt|Kirchen|Mozart|Schul}{straße|gasse|weg} {digit}{1}
+43 660 555{4}
Vienna=Wien/Vienna=Wien/W/1{0|1}{digit}0/48.21/16.37, Graz/Styria=Steiermark/ST/80{1|2}0/47.07/15.44, Innsbruck/Tyrol=Tirol/T/6020/47.27/11.40, Linz/Upper Austria=Oberösterreich/OO/40{2|3}0/48.31/14.29, Salzburg/Salzburg/S/5020/47.81/13.05

CH CHE 41 CHF de-CH Europe/Zurich Switzerland=Schweiz
{Bahnhof|Dorf|Haupt|Kirch|Post|Schul|See}{strasse|weg|gasse} {digit}{1}
+41 79 555 {2} {2}
Zurich=Zürich/Zurich=Zürich/ZH/800{digit}/47.38/8.54, Bern/Bern/BE/301{1}/46.95/7.45, Basel/Basel-Stadt/BS/405{digit}/47.56/7.59, Lucerne=Luzern/Lucerne=Luzern/LU/600{3|4|5}/47.05/8.31

IE IRL 353 EUR en-IE Europe/Dublin Ireland
{digit}{1} {street} {Road|Street|Terrace}
+353 20 91{1} {4}
Dublin/Leinster/L/D0{digit} {A|K|X}{3}/53.35/-6.27, Cork/Munster/M/T12 {A|K|X}{3}/51.90/-8.47, Galway/Connacht/C/H91 {A|K|X}{3}/53.28/-9.05

SE SWE 46 SEK sv-SE Europe/Stockholm Sweden=Sverige
{Björk|Drottning|Kyrko|Park|Skol|Stor|Strand}{gatan|vägen} {digit}{1}
+46 70 174 06 {1|2|3|4|5|6|7|8|9}{1}
Stockholm/Stockholm/AB/11{digit} {2}/59.33/18.07, Gothenburg=Göteborg/Västra Götaland/O/41{digit} {2}/57.71/11.97, Malmö/Skåne/M/21{digit} {2}/55.59/13.01, Uppsala/Uppsala/C/75{2|3|4} {2}/59.86/17.64

DK DNK 45 DKK da-DK Europe/Copenhagen Denmark=Danmark
{Birke|Havne|Kirke|Mølle|Skole|Strand}{vej|gade} {digit}{1}
+45 25 55 {2} {2}
Copenhagen=København/Capital Region=Hovedstaden/84/2{1|2|3|4}00/55.68/12.56, Aarhus/Central Denmark=Midtjylland/82/8{0|2}00/56.16/10.19, Odense/Southern Denmark=Syddanmark/83/5{0|2}00/55.40/10.39

PL POL 48 PLN pl-PL Europe/Warsaw Poland=Polska
ul. {Długa|Kwiatowa|Leśna|Lipowa|Ogrodowa|Polna|Szkolna} {digit}{1}
+48 555 {3} {3}
Warsaw=Warszawa/Masovia=mazowieckie/MZ/00-{3}/52.23/21.01, Kraków/Lesser Poland=małopolskie/MA/30-{3}/50.06/19.94, Gdańsk/Pomerania=pomorskie/PM/80-{3}/54.35/18.63, Wrocław/Lower Silesia=dolnośląskie/DS/50-{3}/51.11/17.04, Poznań/Greater Poland=wielkopolskie/WP/60-{3}/52.41/16.93

PT PRT 351 EUR pt-PT Europe/Lisbon Portugal
{Rua|Avenida|Travessa} {da Escola|da Igreja|da Liberdade|das Flores|do Carmo} {digit}{1}
+351 915 55{1} {3}
Lisbon=Lisboa/Lisbon=Lisboa/11/1{1|2}00-{3}/38.74/-9.15, Porto/Porto/13/4{0|1}00-{3}/41.16/-8.62, Braga/Braga/03/4700-{3}/41.55/-8.42, Coimbra/Coimbra/06/3000-{3}/40.21/-8.43

BR BRA 55 BRL pt-BR America/Sao_Paulo Brazil=Brasil
{Rua|Avenida} {das Flores|das Palmeiras|Santos Dumont|São João|Sete de Setembro|Tiradentes} {digit}{2}
+55 11 95555-{4}
São Paulo/São Paulo/SP/01{3}-000/-23.55/-46.63, Rio de Janeiro/Rio de Janeiro/RJ/20{3}-000/-22.91/-43.23, Belo Horizonte/Minas Gerais/MG/30{3}-000/-19.92/-43.94, Curitiba/Paraná/PR/80{3}-000/-25.43/-49.27, Salvador/Bahia/BA/40{3}-000/-12.96/-38.47/America/Bahia

MX MEX 52 MXN es-MX America/Mexico_City Mexico=México
{Calle|Avenida} {Allende|Hidalgo|Independencia|Juárez|Morelos|Reforma} {digit}{2}
+52 55 5555 {4}
Mexico City=Ciudad de México/Mexico City=Ciudad de México/CMX/06{2}0/19.43/-99.13, Guadalajara/Jalisco/JAL/44{2}0/20.67/-103.35, Monterrey/Nuevo León/NLE/64{2}0/25.69/-100.32/America/Monterrey, Puebla/Puebla/PUE/72{2}0/19.04/-98.21

IN IND 91 INR en-IN Asia/Kolkata India
{digit}{1} {Gandhi|Lake|Market|Nehru|Station|Temple} {Road|Marg|Nagar}
+91 95555 {5}
Mumbai/Maharashtra/MH/4000{2}/19.08/72.88, Pune/Maharashtra/MH/4110{2}/18.52/73.86, Bengaluru/Karnataka/KA/5600{2}/12.97/77.59, Chennai/Tamil Nadu/TN/6000{2}/13.06/80.24, New Delhi/Delhi/DL/1100{2}/28.61/77.21

JP JPN 81 JPY ja-JP Asia/Tokyo Japan=日本
{digit}-{digit}-{digit} {Chuo|Honcho|Midori|Minami|Sakae|Sakuragaoka}
+81 90-5555-{4}
Tokyo=東京/Tokyo=東京都/13/1{0|5|6}0-00{2}/35.68/139.72, Osaka=大阪市/Osaka=大阪府/27/5{3|4}0-00{2}/34.69/135.50, Kyoto=京都市/Kyoto=京都府/26/60{0|4}-00{2}/35.01/135.77, Sapporo=札幌市/Hokkaido=北海道/01/06{0|4}-00{2}/43.06/141.35, Nagoya=名古屋市/Aichi=愛知県/23/4{5|6}0-00{2}/35.18/136.91, Yokohama=横浜市/Kanagawa=神奈川県/14/2{2|3}0-00{2}/35.46/139.60

NZ NZL 64 NZD en-NZ Pacific/Auckland New Zealand
{digit}{1} {street} {Road|Street|Terrace}
+64 21 555 {4}
Auckland/Auckland/AUK/10{2}/-36.88/174.76, Wellington/Wellington/WGN/60{2}/-41.29/174.77, Christchurch/Canterbury/CAN/80{2}/-43.53/172.63

ZA ZAF 27 ZAR en-ZA Africa/Johannesburg South Africa
{digit}{1} {street} {Road|Street|Avenue}
+27 82 555 {4}
Johannesburg/Gauteng/GP/20{2}/-26.20/28.05, Cape Town/Western Cape/WC/80{2}/-33.95/18.47, Durban/KwaZulu-Natal/KZN/40{2}/-29.85/30.99`;

/** Codes, calling code, currency, language, time zone and name. The city is the time zone's, unless one follows the name. */
export const OTHER_COUNTRIES = `
  AE ARE 971 AED ar Asia/Dubai United Arab Emirates, AF AFG 93 AFN fa Asia/Kabul Afghanistan, AL ALB 355 ALL sq Europe/Tirane Albania/Tirana,
  AM ARM 374 AMD hy Asia/Yerevan Armenia, AO AGO 244 AOA pt Africa/Luanda Angola, AR ARG 54 ARS es America/Argentina/Buenos_Aires Argentina,
  AZ AZE 994 AZN az Asia/Baku Azerbaijan, BA BIH 387 BAM bs Europe/Sarajevo Bosnia and Herzegovina, BD BGD 880 BDT bn Asia/Dhaka Bangladesh,
  BE BEL 32 EUR nl Europe/Brussels Belgium, BG BGR 359 EUR bg Europe/Sofia Bulgaria, BH BHR 973 BHD ar Asia/Bahrain Bahrain/Manama,
  BO BOL 591 BOB es America/La_Paz Bolivia, BY BLR 375 BYN be Europe/Minsk Belarus, CI CIV 225 XOF fr Africa/Abidjan Ivory Coast,
  CL CHL 56 CLP es America/Santiago Chile, CM CMR 237 XAF fr Africa/Douala Cameroon, CN CHN 86 CNY zh Asia/Shanghai China,
  CO COL 57 COP es America/Bogota Colombia/Bogotá, CR CRI 506 CRC es America/Costa_Rica Costa Rica/San José, CU CUB 53 CUP es America/Havana Cuba,
  CY CYP 357 EUR el Asia/Nicosia Cyprus, CZ CZE 420 CZK cs Europe/Prague Czechia, DO DOM 1 DOP es America/Santo_Domingo Dominican Republic,
  DZ DZA 213 DZD ar Africa/Algiers Algeria, EC ECU 593 USD es America/Guayaquil Ecuador, EE EST 372 EUR et Europe/Tallinn Estonia,
  EG EGY 20 EGP ar Africa/Cairo Egypt, ET ETH 251 ETB am Africa/Addis_Ababa Ethiopia, FI FIN 358 EUR fi Europe/Helsinki Finland,
  GE GEO 995 GEL ka Asia/Tbilisi Georgia, GH GHA 233 GHS en Africa/Accra Ghana, GR GRC 30 EUR el Europe/Athens Greece,
  GT GTM 502 GTQ es America/Guatemala Guatemala/Guatemala City, HK HKG 852 HKD zh Asia/Hong_Kong Hong Kong, HR HRV 385 EUR hr Europe/Zagreb Croatia,
  HU HUN 36 HUF hu Europe/Budapest Hungary, ID IDN 62 IDR id Asia/Jakarta Indonesia, IL ISR 972 ILS he Asia/Jerusalem Israel/Tel Aviv,
  IQ IRQ 964 IQD ar Asia/Baghdad Iraq, IR IRN 98 IRR fa Asia/Tehran Iran, IS ISL 354 ISK is Atlantic/Reykjavik Iceland,
  JM JAM 1 JMD en America/Jamaica Jamaica/Kingston, JO JOR 962 JOD ar Asia/Amman Jordan, KE KEN 254 KES en Africa/Nairobi Kenya,
  KH KHM 855 KHR km Asia/Phnom_Penh Cambodia, KR KOR 82 KRW ko Asia/Seoul South Korea, KW KWT 965 KWD ar Asia/Kuwait Kuwait/Kuwait City,
  KZ KAZ 7 KZT kk Asia/Almaty Kazakhstan, LB LBN 961 LBP ar Asia/Beirut Lebanon, LK LKA 94 LKR si Asia/Colombo Sri Lanka,
  LT LTU 370 EUR lt Europe/Vilnius Lithuania, LU LUX 352 EUR fr Europe/Luxembourg Luxembourg, LV LVA 371 EUR lv Europe/Riga Latvia,
  MA MAR 212 MAD ar Africa/Casablanca Morocco, MD MDA 373 MDL ro Europe/Chisinau Moldova, ME MNE 382 EUR sr Europe/Podgorica Montenegro,
  MK MKD 389 MKD mk Europe/Skopje North Macedonia, MN MNG 976 MNT mn Asia/Ulaanbaatar Mongolia, MT MLT 356 EUR mt Europe/Malta Malta/Valletta,
  MV MDV 960 MVR dv Indian/Maldives Maldives/Malé, MY MYS 60 MYR ms Asia/Kuala_Lumpur Malaysia, NG NGA 234 NGN en Africa/Lagos Nigeria,
  NO NOR 47 NOK nb Europe/Oslo Norway, NP NPL 977 NPR ne Asia/Kathmandu Nepal, OM OMN 968 OMR ar Asia/Muscat Oman,
  PA PAN 507 PAB es America/Panama Panama/Panama City, PE PER 51 PEN es America/Lima Peru, PH PHL 63 PHP en Asia/Manila Philippines,
  PK PAK 92 PKR ur Asia/Karachi Pakistan, PY PRY 595 PYG es America/Asuncion Paraguay, QA QAT 974 QAR ar Asia/Qatar Qatar/Doha,
  RO ROU 40 RON ro Europe/Bucharest Romania, RS SRB 381 RSD sr Europe/Belgrade Serbia, RU RUS 7 RUB ru Europe/Moscow Russia,
  RW RWA 250 RWF rw Africa/Kigali Rwanda, SA SAU 966 SAR ar Asia/Riyadh Saudi Arabia, SG SGP 65 SGD en Asia/Singapore Singapore,
  SI SVN 386 EUR sl Europe/Ljubljana Slovenia, SK SVK 421 EUR sk Europe/Bratislava Slovakia, SN SEN 221 XOF fr Africa/Dakar Senegal,
  TH THA 66 THB th Asia/Bangkok Thailand, TN TUN 216 TND ar Africa/Tunis Tunisia, TR TUR 90 TRY tr Europe/Istanbul Turkey,
  TW TWN 886 TWD zh Asia/Taipei Taiwan, TZ TZA 255 TZS sw Africa/Dar_es_Salaam Tanzania, UA UKR 380 UAH uk Europe/Kyiv Ukraine,
  UG UGA 256 UGX en Africa/Kampala Uganda, UY URY 598 UYU es America/Montevideo Uruguay, UZ UZB 998 UZS uz Asia/Tashkent Uzbekistan,
  VE VEN 58 VES es America/Caracas Venezuela, VN VNM 84 VND vi Asia/Ho_Chi_Minh Vietnam/Ho Chi Minh City, ZM ZMB 260 ZMW en Africa/Lusaka Zambia`;
