//@ rule: list.times.result
for (count in 0..3) System.print(["a", "b"] * count)
//> []
//> [a, b]
//> [a, b, a, b]
//> [a, b, a, b, a, b]
