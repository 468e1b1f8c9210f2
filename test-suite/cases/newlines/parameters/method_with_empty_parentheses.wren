//@ rule: newlines.parameters.empty
class Gong {
  construct new() {}
  strike(

  ) { "bong" }
}
System.print(Gong.new().strike()) //> bong
