//@ rule: list.sort.comparer
var seen = {}
[30, 10, 20].sort {|a, b|
  seen[a] = true
  seen[b] = true
  return a < b
}
System.print(seen.keys.toList.sort()) //> [10, 20, 30]
