//@ rule: control.while.repeats
// The loop jumps back to the very start of the body.
var drain = Fn.new {|tank|
  while (tank.count > 0) System.print(tank.removeAt(-1))
}
drain.call([1, 2, 3])
//> 3
//> 2
//> 1
