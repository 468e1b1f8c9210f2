//@ rule: errors.runtime.built-in-value
// A missing method, a bad operand, a bad index, a missing argument, a bad key and a bad count.
var faults = [
  Fn.new { 1.missing },
  Fn.new { 1 + null },
  Fn.new { "abc"[9] },
  Fn.new { Fn.new {|a| a }.call() },
  Fn.new { {[]: 1} },
  Fn.new { "a".split("") }
]
System.print(faults.map {|fault| Fiber.new(fault).try().type }.join(" "))
//> String String String String String String
