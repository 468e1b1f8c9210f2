//@ rule: control.if.else
if (false) {
  System.print("a")
} else System.print("b") //> b
if (false) System.print("c") else {
  System.print("d") //> d
}
