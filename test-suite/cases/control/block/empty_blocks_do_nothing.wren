//@ rule: control.block.order
{}
{
}
{

  // Only a comment.

}
System.print("after") //> after
