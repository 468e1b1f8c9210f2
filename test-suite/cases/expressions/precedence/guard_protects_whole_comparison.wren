//@ rule: expressions.precedence.equality-over-and
for (crate in [null, [], [1]]) System.print(crate != null && crate.count == 1)
//> false
//> false
//> true
