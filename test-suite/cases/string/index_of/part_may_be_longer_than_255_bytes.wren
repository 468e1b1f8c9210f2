//@ rule: string.index-of.result
var part = "<" + "-" * 300 + ">"
var text = "." * 256 + part[0...-1] + part
System.print(text.indexOf(part)) //> 557
