//@ rule: map.iterate.iterator-values
var map = {1: 1, 2: 2}
for (i in [-1, -2, 1000000, 4294967295]) System.print(map.iterate(i))
//> false
//> false
//> false
//> false
