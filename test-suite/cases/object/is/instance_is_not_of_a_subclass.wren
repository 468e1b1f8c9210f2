//@ rule: object.is.ancestry
class Rock {
  construct new() {}
}
class Granite is Rock {}
System.print(Rock.new() is Granite) //> false
