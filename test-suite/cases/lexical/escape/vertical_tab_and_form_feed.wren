//@ rule: lexical.escape.control
var feeds = "\v\f".bytes
System.print(feeds.toList) //> [11, 12]
