//@ rule: string.replace.result
var word = "galley"
System.print([word.replace("G", "v"), word.replace("galleys", "v"), word.replace("eye", "v")])
//> [galley, galley, galley]
