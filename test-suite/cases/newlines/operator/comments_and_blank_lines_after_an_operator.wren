//@ rule: newlines.operator.after-infix
var weight = 2 + // the crate

  // what is in it
  3 * /* each */
  4
System.print(weight) //> 14
