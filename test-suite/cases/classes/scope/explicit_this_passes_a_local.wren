//@ rule: classes.scope.local-first
class Pot {
  construct new() {}
  size { "large" }
  compare(size) { size + " or " + this.size }
}
System.print(Pot.new().compare("small")) //> small or large
