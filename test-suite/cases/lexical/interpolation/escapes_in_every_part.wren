//@ rule: lexical.interpolation.form
var cell = "x"
System.print("\x41%(cell)\t%(cell)\u0042\"") //>= "Ax\txB\""
