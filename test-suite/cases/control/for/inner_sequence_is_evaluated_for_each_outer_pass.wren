//@ rule: control.for.sequence-once
var made = 0
for (outer in 1..3) {
  for (inner in 1..(made = made + 1)) System.print(inner)
}
//> 1
//> 1
//> 2
//> 1
//> 2
//> 3
