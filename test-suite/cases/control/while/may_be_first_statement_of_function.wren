//@ rule: control.while.repeats
// The loop jumps back to the very start of the body.
var drain = Fn.new {|tank|
  while (tank.count > 0) System.write(tank.removeAt(-1))
}
drain.call([1, 2, 3])
System.print() //> 321
