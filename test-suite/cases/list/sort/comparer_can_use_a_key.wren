//@ rule: list.sort.comparer
var depth = {"reef": 8, "trench": 900, "shoal": 2}
var places = ["reef", "trench", "shoal"]
System.print(places.sort {|a, b| depth[a] < depth[b] }) //> [shoal, reef, trench]
