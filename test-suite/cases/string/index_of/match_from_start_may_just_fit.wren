//@ rule: string.index-of.start
var text = "anchor"
System.print([text.indexOf("hor", 3), text.indexOf("r", 5)]) //> [3, 5]
System.print([text.indexOf("hor", 4), text.indexOf("r\0", 5)]) //> [-1, -1]
