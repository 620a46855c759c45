import { decodeFile, fileTooLarge, MAX_FILE_BYTES } from '$lib/engine/formats/decode';
import type { OpenedFile } from '$lib/engine/formats/recognise';
import { openFile } from '$lib/engine/formats/open';

export async function bytesOf(file: Blob): Promise<Uint8Array> {
  if (file.size > MAX_FILE_BYTES) throw fileTooLarge();
  return new Uint8Array(await file.arrayBuffer());
}

export const open = async (file: Blob): Promise<OpenedFile> => openFile(await bytesOf(file));

export const text = async (file: Blob): Promise<string> => decodeFile(await bytesOf(file));
