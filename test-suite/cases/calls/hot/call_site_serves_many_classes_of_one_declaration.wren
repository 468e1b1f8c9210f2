//@ rule: classes.local.fresh, system.gc.unobservable
// A new class may take the address of one that the call remembers.
var odd = Fn.new {|id|
  class Ticket {
    construct new() {}
    static id=(value) { __id = value }
    id { __id }
  }
  Ticket.id = id
  return Ticket.new()
}
var even = Fn.new {|id|
  class Ticket {
    construct new(id) { _id = id }
    id { _id }
  }
  return Ticket.new(id)
}
var read = Fn.new {|id|
  var ticket = (id % 2 == 1 ? odd : even).call(id)
  var sum = 0
  for (i in 1..300) sum = sum + ticket.id
  return sum
}
var right = 0
for (id in 1..60) {
  if (read.call(id) == id * 300) right = right + 1
  System.gc()
}
System.print(right) //> 60
