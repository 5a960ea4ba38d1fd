import {
  amongWords,
  code,
  FILES,
  FIRMS,
  inRole,
  ofKind,
  PEOPLE,
  REGION_CODE,
  random,
  seldom,
  type WordRule,
} from './rule.ts';

const STORED = `${FILES}, asset, document, storage, s 3, object`;

const ADDRESSED = `postal address, ${PEOPLE}, ${FIRMS}, location, venue, property, warehouse, branch, office, place`;

const link = (path: string): WordRule[1] => ofKind('url', `https://${path}`);

/** Where a file, a page, a person or a place is found. */
export const LINKS: readonly WordRule[] = [
  [
    'path, key, location, storage key, file key, storage path, file path',
    inRole('fileLocation', ofKind('path', 'uploads/{byte}{byte}{byte}{byte}{byte}{#}.pdf')),
    STORED,
  ],
  [
    'file path, storage key, storage path, file key, object key',
    inRole('fileLocation', ofKind('path', 'uploads/{byte}{byte}{byte}{byte}{byte}{#}.pdf')),
  ],
  [
    'url, uri, src, link, source',
    inRole('fileLocation', ofKind('url', 'https://files.example.com/{byte}{byte}{byte}{byte}{byte}{#}.pdf')),
    `${FILES}, document, download`,
  ],
  ['url, uri, link', link('{brand-}.example.com/{blog|news|podcast}/feed{#}.xml'), 'feed, rss'],
  [
    'url, uri, endpoint',
    link('push.example.com/send/{byte}{byte}{byte}{byte}{byte}{byte}{#}'),
    'push, push subscription',
  ],
  ['url, link', link('git.example.com/{brand-}/{api|app|docs|sdk|web}{-#}'), 'repository, repo, git, github, clone'],
  [
    'url, link',
    link('social.example.com/{forename-}{surname-}{#}'),
    'profile, social, linkedin, twitter, facebook, instagram',
  ],
  ['url, link, src', link('videos.example.com/{adjective}-{noun}{-#}.mp4'), 'video, stream, trailer, recording'],
  [
    'folder, directory, dir, root path, folder path, mount point',
    code('/{data|home|srv}/{archive|media|shared|uploads}{-#}'),
  ],
  ['original name, original file name', 'fileName'],
  ['file type', 'mimeType'],
  ['extension, ext', inRole('extension', code('{csv|jpg|pdf|png|txt|webp}'))],
  ['type, format', 'mimeType', 'file, upload, blob'],
  [
    'url, uri, link, path, src, file',
    'imageUrl',
    'image, img, avatar, photo, picture, logo, thumbnail, thumb, cover, icon, banner, poster, favicon, preview, screenshot, background',
  ],
  ['img, thumb, splash, hero, wallpaper, poster, favicon, preview, screenshot, pic, backdrop, artwork', 'imageUrl'],
  [
    'url, uri, link',
    link('files.example.com/{document}-{4}{#}.pdf'),
    'pdf, receipt, invoice, resume, cv, report, certificate',
  ],
  ['resume, cv, pdf, receipt', link('files.example.com/{document}-{4}{#}.pdf')],
  ['video', link('videos.example.com/{adjective}-{noun}{-#}.mp4')],
  [
    'url, uri, link, endpoint',
    link('{brand-}.example.com/{api|auth|hooks}/{callback|events|notify}{-#}'),
    'webhook, callback, redirect, hook, api, return, endpoint, target',
  ],
  ['url, link', link('meet.example.com/{letter}{letter}{letter}-{4}{#}'), 'meeting, join, call, zoom, conference'],
  [
    'website, homepage, web site, site url, website url, website link, base uri, server url, instance url, base url, origin, issuer',
    link('www.{brand-}{-#}.{domain}'),
  ],
  ['url', link('www.{brand-}{-#}.{domain}'), FIRMS],
  [
    'facebook, twitter, instagram, linkedin, github, youtube, tiktok, mastodon, blog, social',
    link('social.example.com/{forename-}{surname-}{#}'),
  ],
  ['skype, telegram, discord, slack, signal, wechat, google, yahoo, matrix', code('{forename-}{2}{#}')],
  ['url *, referer, repository, repo, redirect, feed', 'url'],
  ['subdomain, namespace', code('{brand-}{-#}', '{brand-}-{trade-}{-#}')],
  ['host, host name, server', ofKind('domain', '{api|app|db|mail|web}{digit}{#}.{domain}')],
  ['from, to, cc, bcc, reply to, sender, recipient', 'email', 'email, mail, message, campaign, template, newsletter'],
  ['reply to, sent from, from address, to address, sent to, mail from', 'email'],
  ['remote address, remote addr, ipv, client address', 'ip'],
  ['wallet, wallet address, contract address', random('0x', 40, '0123456789abcdef')],
  [
    'whatsapp, cell, cellphone, cell phone, contact number, contact no, phone no, mobile no, fax number, telephone number, msisdn',
    'phone',
  ],
  [
    'calling code, dial code, dialing code, phone code, phone prefix, phone country code',
    inRole('callingCode', code('+1')),
  ],

  [
    'address 2, line 2, street 2, address line 2, apartment, apt, flat, suite, address complement',
    seldom(code('{Apt.|Floor|Suite|Unit} {digit}{#}'), 0.6),
  ],
  ['addr, street name, address 1, line 1, street 1', 'address'],
  ['state', 'region', ADDRESSED],
  ['region, province', 'region'],
  // These are for a column with no room for a name.
  ['state', REGION_CODE, ADDRESSED],
  ['region, province', REGION_CODE],
  ['url slug, seo slug, slug url, url key, url handle', 'slug'],
  ['state name, state province, province state, state region, prefecture', 'region'],
  ['locality, municipality, suburb, birthplace, birth place, hometown, destination', 'city'],
  ['district, neighborhood, neighbourhood, area, zone', code('{district}{ #}')],
  ['postal, pincode, pin code, cep, plz', 'postalCode'],
  ['iso 3, alpha 3, iso code 3, country iso 3', inRole('longCountryCode', code('{AUS|CAN|DEU|FRA|GBR|USA}'))],
  ['iso, iso 2, alpha 2, iso code', 'countryCode'],
  ['citizenship', 'country'],
  ['currency symbol', amongWords('$')],
  ['latitude, lat', inRole('latitude', code('40.7{4}'))],
  ['longitude, lng, lon', inRole('longitude', code('-73.9{4}'))],
  ['coordinate, geo, lat lng', code('40.7{3},-73.9{3}')],
];
