//@ rule: newlines.parameters.skipped
class Gong {
  construct new() {}
  strike(

  ) { "bong" }
}
System.print(Gong.new().strike()) //> bong
