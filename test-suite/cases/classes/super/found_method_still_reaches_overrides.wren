//@ rule: classes.super.lexical
class Menu {
  dish { "soup" }
  read() { "today: " + dish }
}
class Special is Menu {
  construct new() {}
  dish { "eel" }
  read() { super.read() + "!" }
}
System.print(Special.new().read()) //> today: eel!
