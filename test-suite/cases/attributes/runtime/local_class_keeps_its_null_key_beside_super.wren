//@ rule: attributes.runtime.self, map.to-string.format
// A class is declared in a method that also calls `super`. Its ungrouped attributes are still under the key `null`.
class Yard {
  construct new() {}
  build() {
    #!hull = oak
    class Skiff {}
    super.toString
    return Skiff
  }
}
System.print(Yard.new().build().attributes.self[null]) //> {hull: [oak]}
