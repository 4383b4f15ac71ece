import type { Picture } from '../prose/document.ts';

/** A photograph with its pixels turned as its EXIF block says. A browser obeys that block, and Word does not. */
export async function upright(picture: Picture): Promise<Picture> {
  const bytes = Buffer.from(picture.bytes);
  if (picture.format !== 'jpeg' || !bytes.includes('Exif\0\0')) return picture;
  const { default: sharp } = await import('sharp');
  const photograph = sharp(bytes, { failOn: 'none' });
  const { orientation = 1 } = await photograph.metadata();
  if (orientation === 1) return picture;
  return { ...picture, bytes: await photograph.autoOrient().jpeg({ quality: 92 }).toBuffer() };
}
