//@ rule: map.iterate.iterator-values
var map = {}
for (i in [null, 0, 0.5, "x"]) System.print(map.iterate(i))
//> false
//> false
//> false
//> false
