//@ rule: lexical.line-ending.only-lf, lexical.lines.counting, lexical.space.separates-tokens
// Three CRs precede the name.
var reason = "Becalmed."
Fiber.abort(reason) //! runtime error: Becalmed.
