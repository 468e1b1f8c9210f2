//@ rule: control.break.exits
while (true) break
for (n in 1..9) break
System.print("out") //> out
