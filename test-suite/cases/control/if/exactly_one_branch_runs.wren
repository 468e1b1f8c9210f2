//@ rule: control.if.else
for (n in 1..2) {
  if (n == 1) {
    System.print("then")
  } else {
    System.print("else")
  }
}
//> then
//> else
