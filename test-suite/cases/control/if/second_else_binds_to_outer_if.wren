//@ rule: grammar.statement.dangling-else
for (outer in [true, false]) {
  for (inner in [true, false]) {
    if (outer) if (inner) System.print("1") else System.print("2") else System.print("3")
  }
}
//> 1
//> 2
//> 3
//> 3
