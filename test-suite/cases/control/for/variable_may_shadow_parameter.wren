//@ rule: control.for.variable-scope
Fn.new {|n|
  for (n in 1..n) System.write(n)
  System.print(" of %(n)") //> 123 of 3
}.call(3)
