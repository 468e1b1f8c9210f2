//@ rule: newlines.control.before-else
if (false) {
  System.print("first")
} else if (false) {
  System.print("second")
} else {
  System.print("third") //> third
}
