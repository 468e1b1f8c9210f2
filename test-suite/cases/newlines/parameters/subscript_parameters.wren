//@ rule: newlines.parameters.skipped
class Chart {
  static [
      row,
      column] { "%(row):%(column)" }
}
System.print(Chart[1, 2]) //> 1:2
