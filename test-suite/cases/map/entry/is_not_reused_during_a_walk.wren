//@ rule: map.entry.snapshot
var kept = []
for (entry in {1: 0, 10: 0, 100: 0}) kept.add(entry)
System.print(kept.reduce(0) {|sum, entry| sum + entry.key }) //> 111
