import { startRedis } from '../../tests/support/redis.ts';
import { startShop } from '../../tests/support/shop.ts';
import { stockUp } from './stock-up.ts';

export default async function start() {
	const stocked = await stockUp();
	const redis = await startRedis();
	// Every test comes from one IP address, which would soon reach the usual rate limits.
	const shop = await startShop({
		...stocked.settings,
		REDIS_URL: redis.url,
		CHECKOUT_RATE_LIMIT: '10000',
		SEARCH_RATE_LIMIT: '10000'
	}).catch(async (error) => {
		await redis.stop();
		stocked.remove();
		throw error;
	});
	process.env.SHOP_URL = shop.url;
	process.env.SHOP_DATA_DIR = shop.dataDir;

	return async () => {
		await shop.stop();
		await redis.stop();
		stocked.remove();
	};
}
