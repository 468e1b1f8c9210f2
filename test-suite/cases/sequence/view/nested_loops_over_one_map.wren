//@ rule: sequence.view.independent-walks
var view = (1..2).map {|n| n * 3 }
var pairs = []
for (a in view) {
  for (b in view) pairs.add("%(a)%(b)")
}
System.print(pairs) //> [33, 36, 63, 66]
