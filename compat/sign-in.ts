// sign-in/cookie.ts
export {
	cookieOptions,
	getSignedInUser as signedIn,
	signIn,
	signOut
} from '#lib/server/platform/sign-in/sign-in.ts';
