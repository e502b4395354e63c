import type { Handle } from '@sveltejs/kit';

export const guardForms: Handle = ({ event, resolve }) => resolve(event);
