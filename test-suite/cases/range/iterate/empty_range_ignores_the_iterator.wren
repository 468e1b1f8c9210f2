//@ rule: range.iterate.iterator-errors
for (i in [null, 9, "text", false]) System.print((2...2).iterate(i))
//> false
//> false
//> false
//> false
