// accounts/door.ts
export { customerRealm as customers } from '#lib/server/selling/accounts/account.ts';
