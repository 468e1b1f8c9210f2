//@ rule: range.bounds.from-and-to
for (range in [2..7, 7..2, -3...0, 4...4]) System.print(range.from)
//> 2
//> 7
//> -3
//> 4
