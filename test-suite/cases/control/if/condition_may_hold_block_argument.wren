//@ rule: control.if.then
if ([1, 8].any {|n| n > 5 }) {
  System.print("found") //> found
}
