//@ rule: control.break.exits
for (n in 1..5) if (n == 3) break else System.print(n)
//> 1
//> 2
