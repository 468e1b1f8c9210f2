//@ rule: control.continue.next-pass
var n = 0
while (n < 3) {
  n = n + 1
  if (n != 2) continue
  System.print("only %(n)") //> only 2
}
System.print(n) //> 3
