//@ rule: lexical.line-ending.crlf, lexical.lines.counting
// Every line of this file ends with CR LF.

var cable = "two
lines"
Fiber.abort("Parted.") //! runtime error: Parted.
