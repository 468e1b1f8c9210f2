//@ rule: string.trim.start
var removed = (0..160).where {|point| (String.fromCodePoint(point) + "€").trimStart() == "€" }
System.print(removed.toList) //> [9, 10, 13, 32]
