let listener: ((activity: string) => void) | undefined;

/** Stages say what they are busy with, for a terminal to show when a run takes long. */
export function progress(activity: string): void {
  listener?.(activity);
}

export function onProgress(listen: (activity: string) => void): void {
  listener = listen;
}
