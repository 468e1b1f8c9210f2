//@ rule: lexical.escape.esc
var reset = "\e[0m"
System.print(reset.bytes[0]) //> 27
System.print(reset[1..-1]) //> [0m
