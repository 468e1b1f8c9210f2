//@ rule: string.trim.start
var removed = (0..160).where {|point| (String.fromCodePoint(point) + "€").trimStart() == "€" }
for (element in removed) System.print(element)
//> 9
//> 10
//> 13
//> 32
