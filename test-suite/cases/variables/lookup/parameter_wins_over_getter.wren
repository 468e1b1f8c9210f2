//@ rule: variables.lookup.order
class Pipe {
  construct new() {}
  width { "getter" }
  compare(width) { [width, this.width] }
}
System.print(Pipe.new().compare("parameter")) //> [parameter, getter]
