//@ rule: control.truth.false-values
if (false) System.print("then") else System.print("else") //> else
if (null) System.print("then") else System.print("else") //> else
