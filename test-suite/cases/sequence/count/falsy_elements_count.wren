//@ rule: sequence.count.result
var blanks = [null, false, null].skip(0)
System.print(blanks.count) //> 3
