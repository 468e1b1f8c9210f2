//@ rule: string.trim.start
var line = "\r\n\t left \t"
System.print(line.trimStart()) //>= "left \t"
System.print("left".trimStart()) //> left
