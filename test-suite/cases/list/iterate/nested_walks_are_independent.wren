//@ rule: list.iterate.order
var coin = ["H", "T"]
var tosses = []
for (first in coin) {
  for (second in coin) tosses.add(first + second)
}
System.print(tosses) //> [HH, HT, TH, TT]
