//@ rule: variables.shadow.core
{
  class List {
    static new() { "wrong" }
  }
  class String {}
  System.print("%([].count) items") //> 0 items
}
