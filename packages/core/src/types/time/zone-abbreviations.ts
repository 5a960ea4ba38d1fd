/** The abbreviations that a server accepts by default, under their minutes east of Greenwich. */
export const ABBREVIATIONS: readonly (readonly [number, string])[] = [
  [-600, 'hst taht'],
  [-570, 'mart'],
  [-540, 'akst gamt'],
  [-480, 'akdt pst'],
  [-420, 'mst pdt'],
  [-360, 'cst galt mdt'],
  [-300, 'act cdt cot est pet'],
  [-240, 'amt ast bot edt'],
  [-210, 'nft nst'],
  [-180, 'adt bra brt clst gft pmst pyst uyt wgt'],
  [-150, 'ndt'],
  [-120, 'brst fnt pmdt uyst wgst'],
  [-60, 'azot egt fnst'],
  [0, 'azost egst gmt uct ut utc wet z zulu'],
  [60, 'bst cet met mez wat wetdst'],
  [120, 'bdst cest cetdst eet ist mest mesz metdst sast'],
  [180, 'eat eest eetdst fet idt'],
  [210, 'irt'],
  [240, 'msd mut ret sct'],
  [270, 'aft'],
  [300, 'must mvt pkt tft tjt uzt'],
  [345, 'npt'],
  [360, 'almt bdt btt kgst pkst uzst xjt yekst'],
  [390, 'mmt'],
  [420, 'almst cxt ict wast'],
  [480, 'awst bnt bort cct hkt myt pht wadt'],
  [525, 'acwst'],
  [540, 'awsst jayt jst kst pwt ulast wdt'],
  [570, 'acst cast'],
  [600, 'aest chut ddut kdt ligt mpt pgt trut yapt'],
  [630, 'acdt acsst cadt lhst sadt'],
  [660, 'aedt aesst pont vut'],
  [720, 'fjt gilt mht nzst nzt tvt wakt wft'],
  [765, 'chast'],
  [780, 'fjst nzdt tot'],
  [825, 'chadt'],
];

/** Those whose offset has changed over the years. */
export const SHIFTING_ABBREVIATIONS: string =
  'amst anast anat arst art azst azt ckt clt davt easst east fkst fkt gest get gyt iot irkst ' +
  'irkt kgt kost krast krat lhdt lint lkt magst magt mawt msk novst novt nut omsst omst petst pett ' +
  'pyt sgt tkt tmt ulat vet vlast vlat volt yakst yakt yekt';
