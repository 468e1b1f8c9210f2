//@ rule: control.block.order
System.write("a")
{
  System.write("b")
  {
    System.write("c")
  }
  System.write("d")
}
System.print("e") //> abcde
