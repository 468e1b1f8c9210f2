#!/bin/wren
//@ rule: lexical.shebang.first-line, lexical.lines.counting
System.print("before") //> before
Fiber.abort("On line four.") //! runtime error: On line four.
