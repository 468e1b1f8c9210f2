//@ rule: range.iterate.iterator-values
for (i in [2, 99, "text", null, [1]]) System.print((1..3).iteratorValue(i))
//> 2
//> 99
//> text
//> null
//> [1]
