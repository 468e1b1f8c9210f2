//@ rule: classes.super.initializer-name
class Paint {
  construct new(color) { System.print("new " + color) }
  construct mixed(color) { System.print("mixed " + color) }
}
class Gloss is Paint {
  construct mixed() { super("teal") }
  construct new() { super("white") }
}
Gloss.mixed() //> mixed teal
Gloss.new() //> new white
