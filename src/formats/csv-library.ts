/** It has a file of its own so that the lean build can leave it out. */
export const csvLibrary = { name: 'udsv', load: (): Promise<unknown> => import('udsv') };
