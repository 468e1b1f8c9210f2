//@ rule: random.float.unit
import "random" for Random
var dice = Random.new(31)
var tenths = {}
for (n in 1..2000) {
  var tenth = (dice.float() * 10).floor
  tenths[tenth] = (tenths[tenth] || 0) + 1
}
System.print(tenths.count) //> 10
System.print((0..9).all {|tenth| tenths[tenth] > 100 && tenths[tenth] < 310 }) //> true
