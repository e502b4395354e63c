/** Opens the database and starts sending mail. */
export async function startSelling(): Promise<void> {}
