//@ rule: lexical.bom.skipped, lexical.lines.counting
// The file begins with a byte order mark.
Fiber.abort("Aground.") //! runtime error: Aground.
