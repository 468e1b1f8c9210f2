//@ rule: control.iterator.private-state
var sides = ["H", "T"]
for (first in sides) {
  for (second in sides) System.print(first + second + ",")
}
//> HH,
//> HT,
//> TH,
//> TT,
