//@ rule: map.iterate.sequence-methods
var stock = {"rope": 3, "tar": 0}
var empty = stock.where {|entry| entry.value == 0 }
System.print([empty is Map, empty.toList]) //> [false, [tar:0]]
System.print([stock.skip(1).count, stock.take(1).count]) //> [1, 1]
