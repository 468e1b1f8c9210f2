//@ rule: variables.forward.assignment
Mode = "early"
System.print(Mode) //> early
var Mode = Mode + ", then declared"
System.print(Mode) //> early, then declared
