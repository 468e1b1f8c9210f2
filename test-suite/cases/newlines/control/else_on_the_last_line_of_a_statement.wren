//@ rule: newlines.control.before-else
if (false) System.print(
  "then"
) else System.print("else") //> else
