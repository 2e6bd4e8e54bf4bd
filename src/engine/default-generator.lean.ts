// In the lean build, a browser gets the generator from `configure` alone, and an edge runtime
// never.
export const defaultGenerator = undefined;
