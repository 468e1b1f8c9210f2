//@ rule: grammar.statement.dangling-else
if (true) for (n in 1..2) if (n == 1) System.print("one") else System.print("other")
//> one
//> other
