//@ rule: string.contains.result
var word = "port"
System.print(word.contains(word + "s")) //> false
System.print(word.contains("rt\0")) //> false
