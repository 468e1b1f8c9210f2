//@ rule: string.iterator.byte-offsets
var bytes = "€".bytes
for (at in [null, 0, 1, 2]) System.print(bytes.iterate(at))
//> 0
//> 1
//> 2
//> false
System.print([bytes.iteratorValue(1), bytes.iteratorValue(-1)]) //> [130, 172]
