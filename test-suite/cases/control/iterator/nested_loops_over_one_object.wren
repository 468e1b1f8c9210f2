//@ rule: control.iterator.private-state
var sides = ["H", "T"]
for (first in sides) {
  for (second in sides) System.write(first + second + ",")
}
System.print() //> HH,HT,TH,TT,
