//@ rule: classes.inheritance.methods, classes.local.fresh
class Ancestor {
  heirloom { "watch" }
}
var line = Ancestor
for (generation in 1..100) {
  class Heir is line {
    construct new() {}
  }
  line = Heir
}
System.print(line.new().heirloom) //> watch
