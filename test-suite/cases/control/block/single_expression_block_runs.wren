//@ rule: control.block.order
{ System.print("inside") } //> inside
