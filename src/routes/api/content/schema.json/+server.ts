import { z } from 'zod';
import { apiResponse } from '../content-api.server.ts';
import { replies } from '#lib/server/catalog/content/api/schema.ts';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = () =>
	apiResponse(z.toJSONSchema(z.object(replies), { io: 'input' }));
