//@ rule: map.key.string
// Some languages hash only part of a long string, or share only short ones.
var spell = Fn.new {|place| "-" * (place + 1) + "x" + "-" * (600 - place) }
var map = {}
for (place in 0...600) map[spell.call(place)] = place
System.print(map.count) //> 600
System.print((0...600).count {|place| map[spell.call(place)] == place }) //> 600
