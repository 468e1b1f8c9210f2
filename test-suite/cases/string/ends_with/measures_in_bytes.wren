//@ rule: string.ends-with.result
var word = "über€"
System.print([word.endsWith("r€"), word.endsWith("\xac")]) //> [true, true]
System.print([word.endsWith("\u00ac"), word.endsWith("\xe2")]) //> [false, false]
