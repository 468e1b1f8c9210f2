//@ rule: control.break.innermost
for (row in 1..3) {
  for (column in 1..9) {
    if (column > row) break
    System.print(column)
  }
  System.print("/")
}
//> 1
//> /
//> 1
//> 2
//> /
//> 1
//> 2
//> 3
//> /
