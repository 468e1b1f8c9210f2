//@ rule: control.if.then
for (open in [false, true]) {
  if (open) {
    System.write("in ")
    System.write("out ")
  }
  System.print(open)
}
//> false
//> in out true
