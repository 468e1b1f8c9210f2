//@ rule: control.truth.true-values
var ballast = 0
while (ballast) {
  System.print("pass") //> pass
  ballast = false
}
