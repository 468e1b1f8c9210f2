//@ rule: newlines.import.skipped, grammar.statement.import
// One name to a line.
import "./winds" for
  North,

  South,
  West
System.print([North, South, West]) //> [cold, warm, wet]
