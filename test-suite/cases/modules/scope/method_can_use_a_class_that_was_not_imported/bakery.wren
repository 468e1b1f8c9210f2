//@ module
class Bakery {
  static bake() { Loaf.new() }
}
class Loaf {
  construct new() {}
}
