//@ rule: string.index-of.start
// It may fall inside a character.
var text = "⚓⚓"
System.print([0, 1, 3, 4, -3].map {|start| text.indexOf("⚓", start) }.toList) //> [0, 3, 3, -1, 3]
