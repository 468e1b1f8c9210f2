//@ rule: object.same.result
for (other in [1..4, 0..4, 1..5, 1...4, 4..1]) System.print(Object.same(1..4, other) ? "y" : "n")
//> y
//> n
//> n
//> n
//> n
