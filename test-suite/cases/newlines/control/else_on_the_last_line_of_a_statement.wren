//@ rule: newlines.control.before-else, newlines.brackets.before-closing
if (false) System.print(
  "then"
) else System.print("else") //> else
