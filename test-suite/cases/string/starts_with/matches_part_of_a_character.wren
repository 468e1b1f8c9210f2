//@ rule: string.starts-with.result
var word = "été"
System.print([word.startsWith("é"), word.startsWith("\xc3")]) //> [true, true]
System.print([word.startsWith("e"), word.startsWith("è")]) //> [false, false]
