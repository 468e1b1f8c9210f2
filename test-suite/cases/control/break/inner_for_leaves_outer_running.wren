//@ rule: control.break.innermost
for (row in 1..3) {
  for (column in 1..9) {
    if (column > row) break
    System.write(column)
  }
  System.write("/")
}
System.print() //> 1/12/123/
