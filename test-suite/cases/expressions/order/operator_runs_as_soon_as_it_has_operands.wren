//@ rule: expressions.order.operands
var Say = Fn.new {|value|
  System.print(value)
  return value
}
class Step {
  construct new(name) { Say.call(name) }
  +(other) { Say.call("+") && this }
  *(other) { Say.call("*") && this }
  - { Say.call("~") && this }
}
Step.new("a") + -Step.new("b") * Step.new("c") + Step.new("d")
//> a
//> b
//> ~
//> c
//> *
//> +
//> d
//> +
