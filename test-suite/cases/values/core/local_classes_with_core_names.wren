//@ rule: values.core.local-names
{
  class List {
    static new() { "wrong" }
  }
  class String {}
  System.print("%([].count) items") //> 0 items
}
