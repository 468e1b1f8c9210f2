//@ rule: control.break.exits
for (n in 1..3) {
  import "./shed" for Rake
  class Tool {
    construct new() {}
    static kind { "tool" }
  }
  System.print([n, Rake, Tool.kind]) //> [1, rake, tool]
  break
}
System.print("out") //> out
