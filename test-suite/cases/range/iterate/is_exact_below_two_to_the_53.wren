//@ rule: range.iterate.large
var top = 9007199254740991
System.print((top - 2..top).map {|n| top - n }.toList) //> [2, 1, 0]
