//@ rule: control.truth.true-values
for (value in [0, -0, 0 / 0, "", [], {}, 0...0]) {
  System.write(value && "a")
  System.write(value ? "b" : "-")
}
System.print() //> ababababababab
