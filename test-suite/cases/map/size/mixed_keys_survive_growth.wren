//@ rule: map.class.size, map.key.no-conversion
var map = {null: "n", true: "t", false: "f", Num: "c", (1..2): "r", "s": "s"}
for (n in 0...200) map[n] = n
for (key in [null, true, false, Num, 1..2, "s"]) System.print(map[key])
//> n
//> t
//> f
//> c
//> r
//> s
for (n in 0...200) map.remove(n)
for (key in [null, true, false, Num, 1..2, "s"]) System.print(map[key])
//> n
//> t
//> f
//> c
//> r
//> s
