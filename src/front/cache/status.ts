/** How a request was answered, and its `Cache-Status` (RFC 9211). */
export const cacheStatus = {
	memory: 'meridian; hit; detail=memory',
	redis: 'meridian; hit; detail=redis',
	miss: 'meridian; fwd=miss',
	bypass: 'meridian; fwd=bypass'
};

export type Outcome = keyof typeof cacheStatus;
