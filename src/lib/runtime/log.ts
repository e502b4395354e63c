import { pino, type Logger } from 'pino';
import { settings } from './settings.ts';

let logger: Logger | undefined;

/** JSON lines on standard output. Never pass it a shopper's details or a setting's value. */
export function log(): Logger {
	return (logger ??= pino({
		level: settings().LOG_LEVEL,
		base: undefined,
		timestamp: pino.stdTimeFunctions.isoTime,
		formatters: { level: (level) => ({ level }) }
	}));
}
