//@ rule: classes.constructor.no-implicit-super
class House {
  construct new() { _rooms = 4 }
  rooms { _rooms }
}
class Cottage is House {
  construct new() {}
}
System.print([House.new().rooms, Cottage.new().rooms]) //> [4, null]
