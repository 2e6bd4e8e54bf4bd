export const PAGE_BODY = '';
