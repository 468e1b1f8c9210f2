//@ rule: map.class.size
var lost = 0
for (gone in 0...24) {
  var map = {}
  for (n in 0...24) map[n] = true
  map.remove(gone)
  lost = lost + (0...24).count {|n| !map[n] }
}
System.print(lost) //> 24
