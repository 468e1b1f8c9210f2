//@ rule: map.key.no-conversion
// Other languages turn a key into text, or take a Boolean for a number.
var keys = [
  null, "null", "nil", "None", true, "true", false, "false", 0, "0", 1, "1", "1.0", "01", 1.5, "1.5", "",
  1..2, "1..2", Num, "Num", 1 / 0, "infinity", "Infinity", "n:1", "s:1", "#1"
]
var map = {}
for (index in 0...keys.count) map[keys[index]] = index
System.print(map.count) //> 27
System.print((0...keys.count).count {|index| map[keys[index]] == index }) //> 27
System.print(map.keys.count {|key| keys[map[key]] == key }) //> 27
