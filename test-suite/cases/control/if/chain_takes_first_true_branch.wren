//@ rule: control.if.chain
for (mark in [95, 70, 50, 10]) {
  if (mark > 90) {
    System.write("A")
  } else if (mark > 60) {
    System.write("B")
  } else if (mark > 40) {
    System.write("C")
  } else {
    System.write("F")
  }
}
System.print() //> ABCF
