//@ rule: range.class.equality
for (other in [0..4, 1..5, 1...4, 4..1]) System.print([(1..4) == other, (1..4) != other])
//> [false, true]
//> [false, true]
//> [false, true]
//> [false, true]
