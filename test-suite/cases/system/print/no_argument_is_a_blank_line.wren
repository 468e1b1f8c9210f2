//@ rule: system.print.blank-line
var result = System.print() //>
System.print(result) //> null
