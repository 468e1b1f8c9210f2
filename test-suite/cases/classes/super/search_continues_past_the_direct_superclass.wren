//@ rule: classes.super.named
class Plant {
  food { "light" }
}
class Tree is Plant {}
class Yew is Tree {
  construct new() {}
  food { super.food + " and rain" }
}
System.print(Yew.new().food) //> light and rain
