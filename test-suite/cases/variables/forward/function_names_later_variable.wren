//@ rule: variables.forward.capitalized
var greet = Fn.new { "hello " + Guest }
var Guest = "Ines"
System.print(greet.call()) //> hello Ines
