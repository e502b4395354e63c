// `redirectToOneAddress` removes a trailing slash, in the same redirect as any other misspelling.
export const trailingSlash = 'ignore';
