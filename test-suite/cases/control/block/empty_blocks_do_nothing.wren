//@ rule: grammar.block.empty
{}
{
}
{

  // Only a comment.

}
System.print("after") //> after
