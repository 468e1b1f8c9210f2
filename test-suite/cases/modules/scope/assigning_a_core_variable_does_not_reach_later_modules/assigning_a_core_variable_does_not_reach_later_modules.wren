//@ rule: variables.module.core-assign
// A new module starts from the real core classes.
Num = null
import "./fresh" //> Num
System.print(Num) //> null
