//@ rule: lexical.number.decimal, modules.run.at-import
// An overflow leaves a range error behind in the C library, which must not be blamed on the next literal.
var huge = 10.pow(400)
import "./gauge" for Reading
System.print([huge.isInfinity, Reading]) //> [true, 12]
