//@ rule: grammar.block.statement-body
{
  import "./chandler" for Rope
  var length = 3
  class Coil {
    static of(what, n) { what * n }
  }
  System.print(Coil.of(Rope, length)) //> ~~~
}
