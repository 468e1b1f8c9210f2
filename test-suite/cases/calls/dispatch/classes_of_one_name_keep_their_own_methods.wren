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
for (kind in [Cat, Cow, Cat]) System.print(make.call(kind).call)
//> mew
//> moo
//> mew
