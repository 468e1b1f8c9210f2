//@ rule: modules.block.local
// The outer one is back after the block.
var Motto = "outer"
{
  import "./crest" for Motto
  System.print(Motto) //> onward
}
System.print(Motto) //> outer
