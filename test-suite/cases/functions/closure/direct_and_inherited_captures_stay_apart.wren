//@ rule: functions.closure.nested
// The middle function's first local and its second capture must not be confused.
Fn.new {|a, b|
  Fn.new {|c, d|
    System.print(b + a) //> BA
    System.print(Fn.new { a + c + b + d + c + a }.call()) //> ACBDCA
  }.call("C", "D")
}.call("A", "B")
