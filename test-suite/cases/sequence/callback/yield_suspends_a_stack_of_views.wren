//@ rule: sequence.callback.ordinary-call, sequence.where.calls
var ask = Fiber.new {
  Fiber.yield(["tea", "jam", "egg"].where {|item| Fiber.yield(item + "?") }.take(2).join("+"))
}
System.print(ask.call()) //> tea?
System.print(ask.call(true)) //> jam?
System.print(ask.call(false)) //> egg?
System.print(ask.call(true)) //> tea+egg
