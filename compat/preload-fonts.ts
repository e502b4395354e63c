// layout/fonts.ts
export { fontsToPreload as fontsFor } from '#lib/server/storefront/navigation/preload-fonts.ts';
