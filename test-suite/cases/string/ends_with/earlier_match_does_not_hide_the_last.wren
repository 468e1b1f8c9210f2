//@ rule: string.ends-with.result
var file = "log.txt.txt"
System.print(file.indexOf(".txt")) //> 3
System.print(file.endsWith(".txt")) //> true
