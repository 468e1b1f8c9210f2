//@ rule: variables.forward.null-until-declared
System.print(Score) //> null
var Score = 12
System.print(Score) //> 12
