//@ rule: grammar.statement.dangling-else
for (outer in [true, false]) {
  for (inner in [true, false]) {
    if (outer) if (inner) System.write("1") else System.write("2") else System.write("3")
  }
}
System.print() //> 1233
