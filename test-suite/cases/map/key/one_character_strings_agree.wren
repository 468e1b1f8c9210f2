//@ rule: map.key.string
var map = {"A": 1}
var made = ["BAR"[1], String.fromCodePoint(65), String.fromByte(65), ([] + "A")[0], "\x41"]
for (key in made) System.print(map[key])
//> 1
//> 1
//> 1
//> 1
//> 1
