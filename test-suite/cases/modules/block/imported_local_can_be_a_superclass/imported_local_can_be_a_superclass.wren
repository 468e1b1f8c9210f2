//@ rule: modules.block.local
// The subclass is local too.
var make = Fn.new {
  import "./animal" for Animal
  class Otter is Animal {
    construct new() {}
  }
  return Otter.new()
}
System.print(make.call().describe) //> an Otter
