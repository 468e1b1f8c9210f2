//@ rule: map.iterate.iterator-values
// Cut to 32 bits, each of these would be a place near the start of the storage.
var squares = {}
for (n in 1..40) squares[n] = n * n
System.print((0..2).map {|n| squares.iterate(n - 4294967296) }.toList) //> [false, false, false]
