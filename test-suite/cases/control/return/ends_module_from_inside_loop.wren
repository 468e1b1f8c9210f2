//@ rule: modules.run.return
for (n in 1..5) {
  if (n == 2) return
  System.print(n) //> 1
}
System.print("after")
