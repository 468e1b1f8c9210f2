//@ rule: control.if.chain
for (mark in [95, 70, 50, 10]) {
  if (mark > 90) {
    System.print("A")
  } else if (mark > 60) {
    System.print("B")
  } else if (mark > 40) {
    System.print("C")
  } else {
    System.print("F")
  }
}
//> A
//> B
//> C
//> F
