//@ rule: classes.super.lexical
class Report {
  title { "untitled" }
  header { "# " + title }
}
class Budget is Report {
  construct new() {}
  title { "budget" }
  header { super.header + " #" }
}
System.print(Budget.new().header) //> # budget #
