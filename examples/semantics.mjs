// A semantics of one's own: a union in which the right operand adds only what the left one lacks.
// Run it with: npx bagcheck verify --semantics examples/semantics.mjs --profile quick
export default { name: "left-first", union: (m, n) => (m > 0 ? m : n) };
