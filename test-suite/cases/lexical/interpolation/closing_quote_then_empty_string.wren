//@ rule: lexical.interpolation.form
// The quote that ends the text is followed by an operator and two more.
System.print("%(1)"+"") //> 1
System.print(""+"%("")" == "") //> true
