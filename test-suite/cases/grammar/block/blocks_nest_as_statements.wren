//@ rule: grammar.block.statement-body
{
  var outer = "a"
  {
    {
      System.print(outer + "b") //> ab
    }
  }
  System.print(outer) //> a
}
