/** Whether something that was stored is a record of texts, any of which may be null. */
export const isTexts = (state: unknown): boolean =>
  typeof state === "object" &&
  !!state &&
  Object.values(state).every((value) => typeof value === "string" || value === null);
