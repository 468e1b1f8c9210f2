//@ rule: control.truth.true-values
System.print(["", "0", "false", "null", "\0"].map {|text| text ? "T" : "F" }.join()) //> TTTTT
