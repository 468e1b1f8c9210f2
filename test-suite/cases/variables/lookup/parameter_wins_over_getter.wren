//@ rule: classes.scope.local-first
class Pipe {
  construct new() {}
  width { "getter" }
  compare(width) { [width, this.width] }
}
System.print(Pipe.new().compare("parameter")) //> [parameter, getter]
