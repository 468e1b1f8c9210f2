//@ rule: lexical.escape.surrogate
var pair = "\ud83c\udf0a"
System.print(pair.bytes.count) //> 6
System.print(pair == "\U0001f30a") //> false
