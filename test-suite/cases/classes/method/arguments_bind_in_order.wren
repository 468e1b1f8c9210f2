//@ rule: calls.named.arguments
class Router {
  construct new() {}
  route(from, via, to) { "%(from) > %(via) > %(to)" }
}
System.print(Router.new().route("Ayr", "Troon", "Largs")) //> Ayr > Troon > Largs
