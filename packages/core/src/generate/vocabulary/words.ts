/** The named colors of CSS 3. */
export const COLORS = `
  aliceblue, antiquewhite, aqua, aquamarine, azure, beige, bisque, black, blanchedalmond, blue, blueviolet, brown,
  burlywood, cadetblue, chartreuse, chocolate, coral, cornflowerblue, cornsilk, crimson, cyan, darkblue, darkcyan,
  darkgoldenrod, darkgray, darkgreen, darkgrey, darkkhaki, darkmagenta, darkolivegreen, darkorange, darkorchid,
  darkred, darksalmon, darkseagreen, darkslateblue, darkslategray, darkslategrey, darkturquoise, darkviolet, deeppink,
  deepskyblue, dimgray, dimgrey, dodgerblue, firebrick, floralwhite, forestgreen, fuchsia, gainsboro, ghostwhite,
  gold, goldenrod, gray, green, greenyellow, grey, honeydew, hotpink, indianred, indigo, ivory, khaki, lavender,
  lavenderblush, lawngreen, lemonchiffon, lightblue, lightcoral, lightcyan, lightgoldenrodyellow, lightgray,
  lightgreen, lightgrey, lightpink, lightsalmon, lightseagreen, lightskyblue, lightslategray, lightslategrey,
  lightsteelblue, lightyellow, lime, limegreen, linen, magenta, maroon, mediumaquamarine, mediumblue, mediumorchid,
  mediumpurple, mediumseagreen, mediumslateblue, mediumspringgreen, mediumturquoise, mediumvioletred, midnightblue,
  mintcream, mistyrose, moccasin, navajowhite, navy, oldlace, olive, olivedrab, orange, orangered, orchid,
  palegoldenrod, palegreen, paleturquoise, palevioletred, papayawhip, peachpuff, peru, pink, plum, powderblue, purple,
  red, rosybrown, royalblue, saddlebrown, salmon, sandybrown, seagreen, seashell, sienna, silver, skyblue, slateblue,
  slategray, slategrey, snow, springgreen, steelblue, tan, teal, thistle, tomato, turquoise, violet, wheat, white,
  whitesmoke, yellow, yellowgreen`;

export const FRUITS = `
  apple, apricot, avocado, banana, blackberry, blueberry, cherry, coconut, date, fig, grape, grapefruit, guava, kiwi,
  lemon, lime, mango, melon, orange, papaya, peach, pear, pineapple, plum, raspberry, strawberry`;

export const LOREM = `
  ad, adipiscing, aliqua, aliquip, amet, anim, aute, cillum, commodo, consectetur, consequat, culpa, deserunt, do,
  dolor, dolore, duis, ea, eiusmod, elit, enim, esse, est, et, ex, fugiat, id, in, incididunt, ipsum, irure, labore,
  laboris, lorem, magna, minim, mollit, nisi, nostrud, nulla, officia, quis, sed, sit, tempor, ullamco, ut, velit,
  veniam`;

/** Sorted, and in lower case: default text relies on both. */
export const ADJECTIVES = `
  able, agile, airy, amber, ample, arctic, azure, balmy, blue, bold, brave, breezy, bright, brisk, bronze, busy, calm,
  candid, cheerful, civic, classic, clear, clever, cloudy, coastal, cool, copper, coral, cosmic, cozy, crimson, crisp,
  curious, daring, deep, deft, distant, dusky, eager, early, eastern, easy, elegant, emerald, even, fair, famous,
  fancy, fast, fine, firm, fresh, friendly, frosty, gentle, giant, glad, golden, graceful, grand, green, happy, hardy,
  hazy, hidden, honest, humble, icy, indigo, ivory, jade, jolly, keen, kind, light, little, lively, lofty, loyal,
  lucky, lunar, mellow, merry, mighty, mild, misty, modern, modest, neat, nimble, noble, northern, olive, open,
  patient, plain, polar, proud, quick, quiet, rapid, rare, red, rosy, round, royal, rustic, sandy, serene, sharp,
  silent, silver, simple, smooth, snowy, soft, solar, steady, sturdy, sunny, swift, tall, tidy, urban, vivid, warm,
  wild, wise`;

/** Sorted, and in lower case. */
export const NOUNS = `
  acorn, anchor, apple, arch, arrow, aspen, badger, basin, bay, beacon, bell, birch, bison, bloom, boat, breeze,
  bridge, brook, cabin, canyon, castle, cedar, cliff, cloud, clover, coast, comet, compass, cove, crane, creek, dawn,
  deer, delta, dolphin, dune, eagle, echo, elm, ember, falcon, feather, fern, field, finch, fjord, flame, forest,
  fountain, fox, garden, gate, glacier, glade, grove, harbor, hawk, heron, hill, horizon, island, ivy, juniper,
  kettle, kite, lagoon, lake, lantern, lark, leaf, lily, lotus, lynx, maple, marble, meadow, mill, moon, moss, nest,
  oak, oasis, ocean, orbit, orchard, otter, owl, panda, path, peak, pearl, pebble, pine, planet, pond, prairie,
  quartz, rain, raven, reef, ridge, river, robin, rocket, sail, shell, shore, sky, sparrow, spring, spruce, star,
  stone, stream, summit, swan, thistle, tiger, tower, trail, tulip, valley, violet, voyage, wave, willow, wind, wren`;
