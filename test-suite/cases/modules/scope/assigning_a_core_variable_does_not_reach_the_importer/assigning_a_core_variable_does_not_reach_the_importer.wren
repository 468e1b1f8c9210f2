//@ rule: variables.module.core-assign
// The other module changes only its own variable.
import "./vandal" //> scribble
System.print(Range) //> Range
