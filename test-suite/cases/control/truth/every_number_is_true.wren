//@ rule: control.truth.true-values
for (n in [0, -0, 1, -1, 0.5, 0 / 0, 1 / 0, -1 / 0]) {
  if (n) System.print("T") else System.print("F")
}
//> T
//> T
//> T
//> T
//> T
//> T
//> T
//> T
