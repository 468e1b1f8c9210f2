//@ rule: string.iterator.offsets
var points = "€y".codePoints
for (at in [null, 0, 1, 3, -1]) System.print(points.iterate(at))
//> 0
//> 3
//> 3
//> false
//> false
for (at in [0, 1, -1]) System.print(points.iteratorValue(at))
//> 8364
//> -1
//> 121
