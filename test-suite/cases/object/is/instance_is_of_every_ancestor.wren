//@ rule: expressions.is.instance
class Rock {}
class Granite is Rock {
  construct new() {}
}
class Slate is Rock {}
var stone = Granite.new()
System.print([stone is Granite, stone is Rock, stone is Object]) //> [true, true, true]
System.print(stone is Slate) //> false
