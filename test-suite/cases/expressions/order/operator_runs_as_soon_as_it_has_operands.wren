//@ rule: expressions.order.operands
class Step {
  construct new(name) { System.write(name) }
  +(other) { System.write("+") && this }
  *(other) { System.write("*") && this }
  - { System.write("~") && this }
}
Step.new("a") + -Step.new("b") * Step.new("c") + Step.new("d")
System.print() //> ab~c*+d+
