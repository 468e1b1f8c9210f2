//@ rule: system.gc.any-moment
// Each value has no other reference while the list or map makes room for it, or shrinks behind it.
System.gc()
var intact = 0
for (round in 1..60) {
  var list = []
  var map = {}
  for (n in 0...70) {
    list.insert(0, [n])
    map[n] = [n]
  }
  for (n in 0...70) {
    if (list.removeAt(-1)[0] == n && map.remove(n)[0] == n) intact = intact + 1
  }
  List.filled(round * 300, 0)
}
System.print(intact) //> 4200
