import { figure } from '../report.ts';

export interface Panel {
  readonly title: string;
  readonly unit: string;
  readonly bars: readonly (readonly [label: string, value: number])[];
}

const [LABELS, LONGEST, PANEL, ROW, TOP] = [104, 150, 226, 24, 62];

function panelOf({ title, unit, bars }: Panel, place: number): string[] {
  const left = LABELS + place * PANEL;
  const most = Math.max(...bars.map(([, value]) => value));
  return [
    `<text x="${left}" y="${TOP - 10}" font-weight="600">${title}</text>`,
    ...bars.flatMap(([label, value], row) => {
      const [y, width] = [TOP + row * ROW, Math.max(1, Math.round((LONGEST * value) / most))];
      return [
        ...(place === 0 ? [`<text x="${left - 8}" y="${y + 13}" text-anchor="end">${label}</text>`] : []),
        `<rect x="${left}" y="${y}" width="${width}" height="17" fill="${row === 0 ? '#0969da' : '#afb8c1'}"/>`,
        `<text x="${left + width + 5}" y="${y + 13}">${figure(value)} ${unit}</text>`,
      ];
    }),
  ];
}

/** An SVG of bar charts side by side, each on a linear scale of its own. The first bar stands out. */
export function chartOf(title: string, panels: readonly Panel[]): string {
  const [width, height] = [LABELS + panels.length * PANEL, TOP + panels[0]!.bars.length * ROW + 8];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    `<text x="${LABELS}" y="22" fill="#59636e">${title}</text>`,
    ...panels.flatMap(panelOf),
    '</svg>\n',
  ].join('\n');
}
