//@ rule: newlines.dot.after
var evens = (1..6).
  where {|n| n % 2 == 0 }.

  toList
System.print(evens) //> [2, 4, 6]
