//@ rule: grammar.statement.dangling-else
if (false) if (true) 1 else 2 else System.print("outer") //> outer
