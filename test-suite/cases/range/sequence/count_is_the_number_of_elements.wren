//@ rule: range.class.sequence-methods
for (range in [1..5, 1...5, 5..1, 0.5..3, 2..2]) System.print(range.count)
//> 5
//> 4
//> 5
//> 3
//> 1
