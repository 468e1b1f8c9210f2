//@ rule: control.break.exits
var bells = 0
while (true) {
  bells = bells + 1
  if (bells == 3) break
  System.print(bells)
}
System.print("ashore")
//> 1
//> 2
//> ashore
