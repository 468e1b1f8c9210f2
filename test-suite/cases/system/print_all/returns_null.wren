//@ rule: system.output.null-results
var result = System.printAll("né") //> né
System.print(result) //> null
