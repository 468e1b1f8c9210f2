//@ rule: string.index-of.start
var text = "a-a--a-"
System.print((-7..-1).map {|start| text.indexOf("a", start) }.toList) //> [0, 2, 2, 5, 5, 5, -1]
