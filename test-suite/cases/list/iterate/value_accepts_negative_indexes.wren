//@ rule: list.iterate.iterator-values
var list = ["a", "b", "c"]
System.print((-3..2).map {|i| list.iteratorValue(i) }.join()) //> abcabc
