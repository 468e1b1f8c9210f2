//@ rule: expressions.associativity.range
class Route {
  construct new(text) { _text = text }
  ..(stop) { Route.new("%(_text) to %(stop)") }
  ...(stop) { Route.new("%(_text) near %(stop)") }
  toString { _text }
}
System.print(Route.new("Ayr").."Troon"..."Largs".."Oban") //> Ayr to Troon near Largs to Oban
