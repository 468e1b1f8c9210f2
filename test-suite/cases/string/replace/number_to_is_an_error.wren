//@ rule: string.replace.to
var knots = 12
System.print("N kn".replace("N", knots.toString)) //> 12 kn
"N kn".replace("N", knots) //! runtime error: To must be a string.
