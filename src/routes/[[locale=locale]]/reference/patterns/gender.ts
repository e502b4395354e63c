import { m } from '#messages';
import type { Example } from '../example.ts';

export function gender(): Example[] {
	return ['female', 'male', 'other'].map((gender) => ({
		input: gender,
		text: m.reference_signed({ gender })
	}));
}
