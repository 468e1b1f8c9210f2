Fiber.abort("At once.") //! runtime error: At once.
//@ rule: lexical.lines.counting
// Numbering starts at one.
