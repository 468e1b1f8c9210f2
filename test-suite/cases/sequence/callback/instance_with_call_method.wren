//@ rule: functions.create.stand-in
class Above {
  construct new(limit) { _limit = limit }
  call(n) { n > _limit }
}
var high = Above.new(2)
System.print([(1..4).all(high), (1..4).any(high), (1..4).count(high)]) //> [false, true, 2]
for (element in (1..4).where(high)) System.print(element)
//> 3
//> 4
for (element in (2..3).map(high)) System.print(element)
//> false
//> true
