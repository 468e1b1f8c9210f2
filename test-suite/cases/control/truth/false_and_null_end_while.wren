//@ rule: control.truth.false-values
for (stop in [false, null]) {
  var signals = [1, 2, stop, 4]
  var at = 0
  while (signals[at]) at = at + 1
  System.print(at)
}
//> 2
//> 2
