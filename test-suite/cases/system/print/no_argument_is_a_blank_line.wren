//@ rule: system.print.blank-line, system.output.null-results
var result = System.print() //>
System.print(result) //> null
