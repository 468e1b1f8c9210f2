//@ rule: map.key.string
// Other languages replace invalid bytes, normalize accents, fold case, or stop at a NUL.
var keys = [
  "\xff", "\xfe", "\ufffd", "?", "\u00ff", "\u00e9", "e\u0301", "\xe9", "e", "E", "e\0", "e\0e", "e ",
  "\U0001f600", "\xed\xa0\xbd\xed\xb8\x80", "\ufeffe", "\xc0\x80", "\0"
]
var map = {}
for (index in 0...keys.count) map[keys[index]] = index
System.print(map.count) //> 18
System.print((0...keys.count).count {|index| map[keys[index]] == index }) //> 18
System.print(map.keys.count {|key| keys[map[key]] == key }) //> 18
