//@ rule: sequence.skip.elements
for (count in 0..4) System.print(["a", "b", "c"].skip(count).toList)
//> [a, b, c]
//> [b, c]
//> [c]
//> []
//> []
