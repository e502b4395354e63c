export interface Problem {
	file: string;
	field?: string;
	/** What is wrong, and how to fix it. */
	message: string;
}

const maxListedProblems = 30;

/** Content that cannot be served, with every problem that was found. */
export class ContentError extends Error {
	override name = 'ContentError';

	constructor(readonly problems: Problem[]) {
		const lines = problems
			.slice(0, maxListedProblems)
			.map(({ file, field, message }) => [file, field, message].filter(Boolean).join(': '));
		if (problems.length > maxListedProblems)
			lines.push(`… and ${problems.length - maxListedProblems} more.`);
		super(lines.join('\n'));
	}
}
