//@ rule: modules.syntax.newlines, modules.syntax.for
// One name to a line.
import "./winds" for
  North,

  South,
  West
System.print([North, South, West]) //> [cold, warm, wet]
