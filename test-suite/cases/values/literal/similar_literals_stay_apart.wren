//@ rule: values.literal.independent
var values = [1, "1", 1.5, "1.5", 0, "", "0", 1, "1"]
System.print(values.map {|v| v is Num ? "n" : "s" }.join()) //> nsnsnssns
