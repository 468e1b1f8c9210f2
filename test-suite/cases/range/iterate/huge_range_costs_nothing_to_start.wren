//@ rule: range.iterate.large
var vast = 1..1e15
System.print([vast.isEmpty, vast.contains(3), vast.take(2).toList]) //> [false, true, [1, 2]]
