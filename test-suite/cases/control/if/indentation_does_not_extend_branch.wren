//@ rule: control.if.then
if (false) System.print("guarded")
  System.print("unguarded") //> unguarded
