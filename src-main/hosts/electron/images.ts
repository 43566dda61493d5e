import { nativeImage, type NativeImage } from 'electron';

/** From a PNG that the bundler has inlined, so that no path has to hold both in and out of the asar. */
export function imageOf(dataUrl: string, scaleFactor = 1): NativeImage {
  return nativeImage.createFromBuffer(Buffer.from(dataUrl.split(',')[1]!, 'base64'), { scaleFactor });
}
