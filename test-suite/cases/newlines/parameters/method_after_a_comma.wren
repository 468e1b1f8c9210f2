//@ rule: newlines.parameters.skipped
class Route {
  static leg(from,

      // the far end
      to) { from + "-" + to }
}
System.print(Route.leg("Wick", "Leith")) //> Wick-Leith
