//@ rule: classes.constructor.not-on-instance
class Engine {
  construct new() {}
  init() { System.print("started") }
}
var engine = Engine.new()
System.print("built") //> built
engine.init() //> started
