//@ rule: list.iterate.iterator-values
var list = ["a", "b", "c"]
System.print([-1, -2, 3, 4294967296, 1 / 0].map {|i| list.iterate(i) }.join(" ")) //> false false false false false
