//@ rule: system.gc.any-moment, range.to-string.format
// The text of one bound may be held by nothing while the other's is made.
System.gc()
var intact = 0
for (n in 1..20000) {
  if ((n..-n).toString == n.toString + ".." + (-n).toString) intact = intact + 1
}
System.print(intact) //> 20000
