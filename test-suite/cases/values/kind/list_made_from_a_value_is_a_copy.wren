//@ rule: values.kind.immutable, string.iterate.sequence
var span = 1..3
var word = "ab"
span.toList.clear()
word.toList.add("c")
System.print([span.toList, word]) //> [[1, 2, 3], ab]
