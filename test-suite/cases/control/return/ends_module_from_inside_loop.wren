//@ rule: control.return.module
for (n in 1..5) {
  if (n == 2) return
  System.print(n) //> 1
}
System.print("after")
