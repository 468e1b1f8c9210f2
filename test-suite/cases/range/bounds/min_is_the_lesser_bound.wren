//@ rule: range.bounds.min-and-max
for (range in [2..7, 7..2, -2..-7, 3..3]) System.print(range.min)
//> 2
//> 2
//> -7
//> 3
