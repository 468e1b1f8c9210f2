//@ rule: control.if.dangling-else
if (false) {
  if (true) System.print("inner")
} else System.print("outer else") //> outer else
