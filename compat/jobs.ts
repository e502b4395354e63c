// orders/start.ts and background/start.ts
export { runJobsNow as catchUp, startSelling } from '#lib/server/selling/background/jobs.ts';
