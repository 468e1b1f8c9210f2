//@ rule: newlines.grouping.inner
var scaled = (1 +
  2) * 4
System.print(scaled) //> 12
