//@ rule: grammar.statement.dangling-else
if (true) if (false) System.print("a") else System.print("b") //> b
if (false) if (true) System.print("c") else System.print("d")
