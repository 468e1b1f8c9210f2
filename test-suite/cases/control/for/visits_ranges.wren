//@ rule: control.for.each-element
for (n in 1..3) System.write(n)
for (n in 1...3) System.write(n)
for (n in 3..1) System.write(n)
System.print() //> 12312321
