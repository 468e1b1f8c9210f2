//@ rule: grammar.statement.dangling-else
if (false) {
  if (true) System.print("inner")
} else System.print("outer else") //> outer else
