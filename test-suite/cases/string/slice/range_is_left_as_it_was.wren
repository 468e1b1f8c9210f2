//@ rule: string.slice.negative
// One range resolves afresh against each string.
var middle = 1..-2
for (text in ["(a)", "(abc)"]) System.print(text[middle])
//> a
//> abc
System.print([middle.from, middle.to]) //> [1, -2]
