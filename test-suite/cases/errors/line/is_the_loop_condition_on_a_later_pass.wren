//@ rule: errors.line.innermost, calls.missing.error
// Control has jumped back from the end of the body.
var fuel = 1
while (fuel > 0) { //! runtime error: Null does not implement '>(_)'.
  System.print(fuel) //> 1
  fuel = null
}
