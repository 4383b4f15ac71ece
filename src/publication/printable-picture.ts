import type { Picture } from '../prose/document.ts';

/**
 * A picture as a browser shows it, in a form that Word does too. Its pixels are turned as its EXIF block says, which a
 * browser obeys in a JPEG or ahead of a PNG's pixels, and a WebP becomes a PNG.
 */
export async function printablePicture(picture: Picture): Promise<Picture> {
  const { format } = picture;
  const bytes = Buffer.from(picture.bytes);
  const exifAt = format === 'jpeg' ? bytes.indexOf('Exif\0\0') : format === 'png' ? bytes.indexOf('eXIf') : -1;
  if (exifAt < 0 && format !== 'webp') return picture;
  const { default: sharp } = await import('sharp');
  const image = sharp(bytes, { failOn: 'none' });
  if (format === 'jpeg') {
    const { orientation = 1 } = await image.metadata();
    return orientation === 1
      ? picture
      : { ...picture, bytes: await image.autoOrient().jpeg({ quality: 92 }).toBuffer() };
  }
  const isObeyed = format === 'png' && exifAt < bytes.indexOf('IDAT');
  return { ...picture, format: 'png', bytes: await (isObeyed ? image.autoOrient() : image).png().toBuffer() };
}
