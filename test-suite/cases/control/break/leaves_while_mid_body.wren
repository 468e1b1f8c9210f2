//@ rule: control.break.exits
var n = 0
while (true) {
  n = n + 1
  if (n == 3) break
  System.write(n)
}
System.print(" left at %(n)") //> 12 left at 3
