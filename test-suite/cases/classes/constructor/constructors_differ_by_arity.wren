//@ rule: classes.constructor.names
class Gray {
  construct new() { System.print("black") }
  construct new(level) { System.print("level %(level)") }
  construct new(level, alpha) { System.print("alpha %(alpha)") }
}
Gray.new(1, 2) //> alpha 2
Gray.new() //> black
Gray.new(9) //> level 9
