//@ rule: calls.dispatch.receiver-class, classes.local.fresh
var make = Fn.new {|parent|
  class Child is parent {
    construct new() {}
  }
  return Child.new()
}
class Cat {
  call { "mew" }
}
class Cow {
  call { "moo" }
}
System.print([Cat, Cow, Cat].map {|kind| make.call(kind).call }.toList) //> [mew, moo, mew]
