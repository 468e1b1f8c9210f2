//@ rule: string.index-of.start
var text = "anchor"
System.print(text.indexOf("nch", 1)) //> 1
System.print(text.indexOf("nch", 2)) //> -1
