import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import satori from 'satori';
import sharp from 'sharp';
import { SITE_TITLE } from '../catalog/generated-pages.ts';
import { digest, writeAtomically } from '../catalog/disk.ts';

export const PREVIEW_SIZE = { width: 1200, height: 630 };
const COLOURS = { paper: '#12171c', ink: '#f4f1ea', faint: '#a3adb6', accent: '#f2c14e' };

interface Box {
  type: 'div';
  props: { style: Record<string, string | number>; children?: string | Box[] | undefined };
}

let fonts: { name: string; data: Buffer }[] | undefined;

/** The image that a chat shows for a link. Cached by its layout, so a rebuild draws only what changed. */
export async function renderPreview(title: string, label: string): Promise<Buffer> {
  const card = layOut(title, label);
  const path = `.cache/previews/${digest(card, PREVIEW_SIZE)}.png`;
  if (existsSync(path)) return readFileSync(path);
  fonts ??= ['inter', 'jetbrains-mono'].map((name) => ({
    name,
    data: readFileSync(`node_modules/@fontsource/${name}/files/${name}-latin-600-normal.woff`),
  }));
  const svg = await satori(card as never, { ...PREVIEW_SIZE, fonts });
  const png = await sharp(Buffer.from(svg))
    .png({ palette: true, colours: 16, effort: 1, dither: 0 })
    .toBuffer();
  writeAtomically(path, png);
  return png;
}

/** Fills the cache, using every core. */
export async function drawAhead(cards: { title: string; label: string }[]): Promise<void> {
  const limit = pLimit(availableParallelism() + 1);
  await limit.map(cards, async ({ title, label }) => void (await renderPreview(title, label)));
}

function box(style: Box['props']['style'], children?: string | Box[]): Box {
  return { type: 'div', props: { style: { display: 'flex', ...style }, children } };
}

/** One box for each character, or the font would join `==` into a single sign. */
function code(text: string): Box {
  const characters = text.split('').map((character) => box({ whiteSpace: 'pre' }, character));
  return box({ fontFamily: 'jetbrains-mono', color: COLOURS.accent }, characters);
}

function layOut(title: string, label: string): Box {
  const fontSize = title.length > 90 ? 52 : title.length > 45 ? 64 : 80;
  // Each word is a box, since only boxes can wrap while changing font.
  const words = (title.match(/(?:`[^`]+`|\S)+/g) ?? []).map((word) =>
    box(
      { marginRight: fontSize / 4 },
      word.split('`').map((piece, index) => (index % 2 ? code(piece) : box({}, piece))),
    ),
  );
  const underscore = box({
    width: 34,
    height: 9,
    marginRight: 9,
    marginBottom: 9,
    background: COLOURS.accent,
  });
  return box(
    {
      ...PREVIEW_SIZE,
      boxSizing: 'border-box',
      flexDirection: 'column',
      justifyContent: 'space-between',
      padding: 72,
      fontFamily: 'inter',
      background: COLOURS.paper,
      color: COLOURS.ink,
    },
    [
      box({ fontSize: 32, color: COLOURS.faint }, label),
      box({ fontSize, flexWrap: 'wrap', lineHeight: 1.2 }, words),
      box({ fontSize: 42, alignItems: 'flex-end' }, [
        underscore,
        underscore,
        box({ marginLeft: 6 }, SITE_TITLE),
      ]),
    ],
  );
}
