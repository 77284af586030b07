/** `PROPERTY_SCALE=100 npx vitest run test/properties` tries a hundred times as many inputs. */
export const SCALE = Number(process.env.PROPERTY_SCALE ?? 1)
