//@ rule: fn.arity.count
class Survey {
  construct new() {}
  measure(a, b, block) { block.arity }
  run() { measure(1, 2) {|x| this } }
}
System.print(Survey.new().run()) //> 1
