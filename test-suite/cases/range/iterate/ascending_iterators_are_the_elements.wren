//@ rule: range.iterate.iterator-values
for (i in [null, 4, 5, 6]) System.print((4..6).iterate(i))
//> 4
//> 5
//> 6
//> false
for (i in [null, 4, 5, 6]) System.print((4...6).iterate(i))
//> 4
//> 5
//> false
//> false
