//@ rule: newlines.arguments.skipped, newlines.brackets.before-closing
var cells = [0, 0]
cells[
  1
] = 9
System.print(cells) //> [0, 9]
