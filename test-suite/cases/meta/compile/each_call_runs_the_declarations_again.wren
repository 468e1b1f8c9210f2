//@ rule: meta.compile.function
import "meta" for Meta
var action = Meta.compile("var log = []\nlog.add(1)\nreturn log")
var first = action.call()
System.print([first, action.call(), first == action.call()]) //> [[1], [1], false]
