/**
 * Names a component or an operation, apart from any of the user's own. OpenAPI allows few
 * characters there, so each other one is written as its code between hyphens, and different parts
 * never give the same name.
 */
export function componentName(...parts: readonly string[]): string {
  const escaped = parts.map((part) =>
    part.replace(/\W/g, (unit) => `-${unit.charCodeAt(0).toString(16)}-`),
  );
  return ['Mapwright', ...escaped].join('.');
}

export const SCHEMAS = '#/components/schemas/';
