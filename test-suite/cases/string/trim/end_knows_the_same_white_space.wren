//@ rule: string.trim.end
var removed = (0..160).where {|point| ("€" + String.fromCodePoint(point)).trimEnd() == "€" }
System.print(removed.toList) //> [9, 10, 13, 32]
