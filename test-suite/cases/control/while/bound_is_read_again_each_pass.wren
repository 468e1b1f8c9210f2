//@ rule: control.while.condition-each-pass
var work = [3]
var at = 0
while (at < work.count) {
  if (work[at] > 0) work.add(work[at] - 1)
  at = at + 1
}
System.print(work) //> [3, 2, 1, 0]
