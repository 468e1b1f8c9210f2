//@ rule: lexical.lines.counting
// The LF that ends the literal must not be counted a second time.
var mask = 0xff
Fiber.abort("On line four.") //! runtime error: On line four.
