//@ rule: system.print-all.line
var result = System.printAll("né") //> né
System.print(result) //> null
