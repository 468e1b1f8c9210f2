//@ rule: variables.declare.initializer
// Whichever operand gives the value, it lands in the right variable.
for (flag in [true, false]) {
  var picked = flag ? "yes" : "no"
  var both = flag && "and"
  var either = flag || "or"
  System.print([picked, both, either])
}
//> [yes, and, true]
//> [no, false, or]
