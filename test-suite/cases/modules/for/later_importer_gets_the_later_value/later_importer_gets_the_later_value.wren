//@ rule: modules.for.snapshot
// The variable changes between the two imports.
import "./clock" for Hour, Advance
Advance.call()
import "./latecomer" //> 10
System.print(Hour) //> 9
