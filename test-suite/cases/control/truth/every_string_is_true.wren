//@ rule: control.truth.true-values
for (text in ["", "0", "false", "null", "\0"]) System.print(text ? "T" : "F")
//> T
//> T
//> T
//> T
//> T
