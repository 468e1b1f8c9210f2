//@ rule: expressions.is.instance
class Rock {
  construct new() {}
}
class Granite is Rock {}
System.print(Rock.new() is Granite) //> false
