//@ rule: control.while.condition-each-pass, calls.missing.error
var level = 1
while (level > 0) { //! runtime error: Null does not implement '>(_)'.
  System.print(level) //> 1
  level = null
}
