//@ rule: string.iterator.offsets
var text = "🐦ß"
System.print((0..5).map {|at| text.iterate(at) }.toList) //> [4, 4, 4, 4, false, false]
