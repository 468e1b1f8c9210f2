//@ rule: control.for.each-element
for (n in 1..3) System.print(n)
for (n in 1...3) System.print(n)
for (n in 3..1) System.print(n)
//> 1
//> 2
//> 3
//> 1
//> 2
//> 3
//> 2
//> 1
