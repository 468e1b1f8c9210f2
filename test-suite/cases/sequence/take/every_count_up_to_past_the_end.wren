//@ rule: sequence.take.elements
for (count in 0..4) System.print(["a", "b", "c"].take(count).toList)
//> []
//> [a]
//> [a, b]
//> [a, b, c]
//> [a, b, c]
