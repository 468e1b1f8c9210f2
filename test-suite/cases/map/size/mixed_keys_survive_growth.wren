//@ rule: map.class.size, map.key.no-conversion
var map = {null: "n", true: "t", false: "f", Num: "c", (1..2): "r", "s": "s"}
for (n in 0...200) map[n] = n
System.print([null, true, false, Num, 1..2, "s"].map {|key| map[key] }.join()) //> ntfcrs
for (n in 0...200) map.remove(n)
System.print([null, true, false, Num, 1..2, "s"].map {|key| map[key] }.join()) //> ntfcrs
